package eu.sdep.infra.openapi;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.ErrorBody;
import eu.sdep.api.error.Problem;
import eu.sdep.api.input.QueryParameter;
import eu.sdep.api.model.Precondition;
import eu.sdep.api.model.RetryKey;
import eu.sdep.api.registry.PublicList;
import eu.sdep.events.Status;
import eu.sdep.formats.sheet.SheetFormat;
import eu.sdep.infra.web.Route;
import eu.sdep.infra.web.StandardHeaders;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.SpecVersion;
import io.swagger.v3.oas.models.headers.Header;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.Parameter;
import io.swagger.v3.oas.models.parameters.RequestBody;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.customizers.GlobalOperationComponentsCustomizer;
import org.springdoc.core.utils.SpringDocAnnotationsUtils;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.method.HandlerMethod;

/** Completes an operation from its {@link Route}. */
record RouteDescriber(ApiDocument document) implements GlobalOperationComponentsCustomizer {
    static final String SECURITY_SCHEME = "OAuth2ClientCredentials";
    private static final String JSON = "application/json";

    @Override
    public Operation customize(Operation operation, HandlerMethod handler) {
        throw new UnsupportedOperationException("springdoc calls the method that takes the components");
    }

    @Override
    public Operation customize(Operation operation, Components components, HandlerMethod handler) {
        Route route = requireNonNull(handler.getMethodAnnotation(Route.class));
        operation
                .operationId(document.operationId(route.id()))
                .summary(route.summary())
                .tags(List.of(route.resource().isEmpty() ? "directory" : route.resource()));
        if (operation.getDescription() == null) {
            operation.description(route.summary() + ".");
        }
        if (route.body() != void.class) {
            operation.requestBody(new RequestBody()
                    .required(route.bodyRequired() ? true : null)
                    .content(content(route.bodyType(), route.body(), components)));
        }
        describeSuccess(operation, route, components, handler);
        if (operation.getParameters() != null) {
            operation.getParameters().stream()
                    .filter(parameter -> parameter.getDescription() == null)
                    .forEach(inPath -> inPath.description("The record's " + inPath.getName() + ".")
                            .schema(schema(QueryParameter.Kind.ID)));
        }
        for (QueryParameter query : route.query()) {
            operation.addParametersItem(new Parameter()
                    .required(query.required() ? true : null)
                    .in("query")
                    .name(query.key())
                    .description(query.description())
                    .schema(schema(query)));
            if (query == QueryParameter.FORMAT || query == QueryParameter.SHEET_FORMAT) {
                describeSheets(operation.getResponses().get("200"));
            }
        }
        describeHeaders(operation, handler);
        if (route.open()) {
            operation.security(List.of());
        } else {
            operation.addSecurityItem(new SecurityRequirement().addList(SECURITY_SCHEME));
            if (!handler.hasMethodAnnotation(GetMapping.class)) {
                operation
                        .getResponses()
                        .forEach((status, response) -> response.addHeaderObject(
                                StandardHeaders.POSITION,
                                new Header()
                                        .description("The log position that the effect of this write has reached.")
                                        .schema(schema(QueryParameter.Kind.POSITION))));
            }
        }
        if (handler.hasMethodAnnotation(GetMapping.class)
                && Arrays.stream(route.refusals()).anyMatch(status -> status == 404)
                && handler.getMethod().getReturnType() == ResponseEntity.class) {
            operation.addParametersItem(header(
                    HttpHeaders.IF_NONE_MATCH, "An ETag that was given earlier; the answer is 304 if it still holds."));
            operation.getResponses().addApiResponse("304", new ApiResponse().description("Not Modified"));
        }
        for (int status : refusals(route, operation)) {
            operation
                    .getResponses()
                    .putIfAbsent(Integer.toString(status), refusal(HttpStatus.valueOf(status), components));
        }
        return operation;
    }

    /** springdoc knows only the return type, and files it under 200. */
    private static void describeSuccess(
            Operation operation, Route route, Components components, HandlerMethod handler) {
        var responses = operation.getResponses();
        if (route.answer() != void.class) {
            requireNonNull(responses.get("200")).content(content(JSON, route.answer(), components));
        }
        boolean empty = ResolvableType.forMethodReturnType(handler.getMethod()).resolveGeneric() == Void.class;
        HttpStatus status = HttpStatus.valueOf(empty ? 204 : route.status());
        if (status != HttpStatus.OK) {
            responses.addApiResponse(
                    Integer.toString(status.value()),
                    requireNonNull(responses.remove("200")).description(status.getReasonPhrase()));
        }
    }

    private static Content content(String mediaType, Class<?> type, Components components) {
        Schema<?> schema = SpringDocAnnotationsUtils.extractSchema(components, type, null, null, SpecVersion.V31);
        return new Content().addMediaType(mediaType, new MediaType().schema(schema));
    }

    private static void describeSheets(@Nullable ApiResponse ok) {
        Content content = requireNonNullElse(requireNonNull(ok).getContent(), new Content());
        for (SheetFormat format : SheetFormat.values()) {
            content.addMediaType(
                    format.mediaType().split(";", 2)[0],
                    new MediaType().schema(typed("string").format("binary")));
        }
        ok.content(content);
    }

    private static void describeHeaders(Operation operation, HandlerMethod handler) {
        List<Class<?>> arguments = List.of(handler.getMethod().getParameterTypes());
        if (arguments.contains(RetryKey.class)) {
            operation.addParametersItem(
                    header(
                            RetryKey.HEADER,
                            "Repeat it in a retry within 24 hours: nothing is stored twice, and the first answer is given again."));
        }
        if (arguments.contains(Precondition.class)) {
            operation.addParametersItem(
                    header(HttpHeaders.IF_MATCH, "The record's ETag; the write is refused if it has changed since."));
        }
    }

    private static Parameter header(String name, String description) {
        return new Parameter().in("header").name(name).description(description).schema(text(RetryKey.MAX_LENGTH));
    }

    private Set<Integer> refusals(Route route, Operation operation) {
        Set<Integer> statuses = new TreeSet<>(Set.of(Cause.UNAVAILABLE.status()));
        Arrays.stream(route.refusals()).forEach(statuses::add);
        if (!route.open()) {
            statuses.addAll(List.of(Cause.UNAUTHENTICATED.status(), Cause.FORBIDDEN.status(), Cause.INVALID.status()));
        }
        if (route.query().length > 0 || document == ApiDocument.REGISTRY) {
            statuses.add(Cause.BAD_REQUEST.status());
        }
        if (!route.open() || route.action().equals(Route.TOKEN)) {
            statuses.add(Cause.RATE_LIMITED.status());
        }
        if (operation.getRequestBody() != null) {
            Stream.of(Cause.BAD_REQUEST, Cause.TOO_SLOW, Cause.TOO_LARGE, Cause.UNSUPPORTED_MEDIA)
                    .forEach(cause -> statuses.add(cause.status()));
        }
        return statuses;
    }

    /** A document describes each refusal once, and its operations refer to that description. */
    private ApiResponse refusal(HttpStatus status, Components components) {
        String name = status.getReasonPhrase().replace(" ", "");
        Content body = document == ApiDocument.REGISTRY
                ? content(Problem.MEDIA_TYPE, Problem.class, components)
                : content(JSON, ErrorBody.class, components);
        components.addResponses(
                name, new ApiResponse().description(status.getReasonPhrase()).content(body));
        return new ApiResponse().$ref(name);
    }

    private static Schema<?> schema(QueryParameter parameter) {
        Schema<?> schema = schema(parameter.kind());
        if (parameter.fallback() != null) {
            schema.setDefault(parameter.fallback());
        }
        return schema;
    }

    private static Schema<?> schema(QueryParameter.Kind kind) {
        return switch (kind) {
            case POSITION -> integer(0, Long.MAX_VALUE).format("int64");
            case LIMIT -> integer(1, QueryParameter.MAX_LIMIT);
            case VERSION -> integer(1, Integer.MAX_VALUE);
            case ID -> text(64).pattern("^[A-Za-z0-9._-]+$");
            case LONGITUDE -> degrees(180);
            case LATITUDE -> degrees(90);
            case PUBLIC_LIST -> oneOf(PublicList.values());
            case PUBLIC_FORMAT -> oneOf(PublicList.Format.values());
            case UUID -> text(36).format("uuid");
            case STATUS -> oneOf(Status.values());
            case SHEET_FORMAT -> oneOf(SheetFormat.values());
            case FORMAT -> {
                var formats = oneOf(SheetFormat.values());
                formats.addEnumItemObject("json");
                yield formats;
            }
            case FLAG -> typed("boolean");
            case TIME -> text(QueryParameter.MAX_TEXT_LENGTH).format("date-time");
            case TEXT -> text(QueryParameter.MAX_TEXT_LENGTH);
        };
    }

    private static JsonSchema typed(String type) {
        var schema = new JsonSchema();
        schema.addType(type);
        return schema;
    }

    private static Schema<?> integer(long min, long max) {
        return typed("integer").minimum(BigDecimal.valueOf(min)).maximum(BigDecimal.valueOf(max));
    }

    private static Schema<?> degrees(int max) {
        return typed("number").minimum(BigDecimal.valueOf(-max)).maximum(BigDecimal.valueOf(max));
    }

    private static Schema<?> text(int maxLength) {
        return typed("string").minLength(1).maxLength(maxLength);
    }

    private static JsonSchema oneOf(Enum<?>[] choices) {
        var schema = typed("string");
        Arrays.stream(choices).forEach(choice -> schema.addEnumItemObject(choice.toString()));
        return schema;
    }
}
