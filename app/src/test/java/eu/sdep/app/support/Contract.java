package eu.sdep.app.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.SpecificationVersion;
import eu.sdep.infra.openapi.ApiDocument;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.springframework.http.HttpStatus;
import org.springframework.util.AntPathMatcher;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * Holds every answer of the end-to-end tests against the committed OpenAPI documents: its status, its media type and
 * its body, in which a field that the document does not name counts as a fault.
 */
public final class Contract {
    private static final AntPathMatcher PATHS = new AntPathMatcher();
    private static final SchemaRegistry SCHEMAS = SchemaRegistry.withDefaultDialect(
            SpecificationVersion.DRAFT_2020_12,
            registry -> registry.schemaRegistryConfig(
                    SchemaRegistryConfig.builder().formatAssertionsEnabled(true).build()));
    private static final Map<String, Schema> COMPILED = new ConcurrentHashMap<>();
    private static final List<Described> OPERATIONS =
            Arrays.stream(ApiDocument.values()).flatMap(Contract::operations).toList();

    private Contract() {}

    private record Described(String method, String path, JsonNode responses, JsonNode components) {
        JsonNode response(int status) {
            JsonNode response = responses.path(Integer.toString(status));
            return response.has("$ref")
                    ? components.at(response.path("$ref").asString().substring("#/components".length()))
                    : response;
        }
    }

    static void check(HttpResponse<byte[]> response) {
        // A compressed answer is the same answer, and other tests look at that one.
        if (response.headers().firstValue("Content-Encoding").isEmpty()
                && !response.uri().getRawPath().endsWith("openapi.json")
                && !showsToyKind(response.uri())) {
            String type =
                    response.headers().firstValue("Content-Type").orElse("").split(";")[0];
            check(
                    response.request().method(),
                    response.uri().getRawPath(),
                    response.statusCode(),
                    type,
                    response.body());
        }
    }

    /** The documents know only the product's own kinds of record. */
    private static boolean showsToyKind(URI uri) {
        return String.valueOf(uri.getQuery()).startsWith("types=NoteWritten");
    }

    public static void check(String method, String path, int status, String type, byte[] body) {
        Described operation = OPERATIONS.stream()
                .filter(each -> each.method().equalsIgnoreCase(method) && PATHS.match(each.path(), path))
                .min(Comparator.comparing(Described::path, PATHS.getPatternComparator(path)))
                .orElse(null);
        if (operation == null || reachedNoRoute(status, type, body)) {
            return;
        }
        String what = method + " " + operation.path() + " " + status;
        JsonNode response = operation.response(status);
        assertThat(response.isObject())
                .as("%s is in the OpenAPI document", what)
                .isTrue();
        if (body.length == 0 && !response.has("content")) {
            return;
        }
        assertThat(response.path("content").propertyNames()).as(what).contains(type);
        if (type.endsWith("json")) {
            Schema schema = COMPILED.computeIfAbsent(
                    what + type,
                    key -> SCHEMAS.getSchema(
                            ((ObjectNode) response.path("content").path(type).path("schema"))
                                    .deepCopy()
                                    .set("components", operation.components())));
            assertThat(schema.validate(JsonMapper.shared().readTree(body)))
                    .as(what)
                    .isEmpty();
        }
    }

    /** Such an answer has only the reason phrase as its detail. */
    private static boolean reachedNoRoute(int status, String type, byte[] body) {
        return status >= 400
                && type.endsWith("json")
                && HttpStatus.valueOf(status)
                        .getReasonPhrase()
                        .equals(JsonMapper.shared()
                                .readTree(body)
                                .path("detail")
                                .asString(""));
    }

    private static Stream<Described> operations(ApiDocument document) {
        JsonNode api = JsonMapper.shared().readTree(Path.of("../api-spec/openapi", document.group() + ".json"));
        api.at("/components/schemas")
                .valueStream()
                .filter(schema -> schema.has("properties"))
                .forEach(schema -> ((ObjectNode) schema).put("additionalProperties", false));
        return api.path("paths")
                .propertyStream()
                .flatMap(path -> path.getValue()
                        .propertyStream()
                        .map(operation -> new Described(
                                operation.getKey(),
                                document.root() + path.getKey(),
                                operation.getValue().path("responses"),
                                api.path("components"))));
    }
}
