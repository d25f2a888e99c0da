package eu.sdep.query.changes;

import static java.util.Objects.requireNonNullElse;

import eu.sdep.api.error.Refused;
import eu.sdep.api.input.QueryParameter;
import eu.sdep.api.input.QueryValues;
import eu.sdep.api.input.Timestamps;
import eu.sdep.api.registry.RegistryChanges;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.log.LogCuts;
import eu.sdep.infra.token.TokenVerifier;
import eu.sdep.infra.web.Face;
import eu.sdep.infra.web.QueryString;
import eu.sdep.infra.web.Route;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.scope.Scope;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.enums.ParameterIn;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
record ChangeRoutes(Queries queries, Listeners listeners, TokenVerifier tokens) {
    private static final String LAST_EVENT_ID = "Last-Event-ID";

    private static final String POSITION_TIME = "Sdep-Position-Time";
    private static final String CHANGED_AFTER = "Sdep-History-Changed-After";

    @GetMapping(Face.REGISTRY_ROOT + "/changes")
    @Route(
            id = "listChanges",
            summary = "Lists what changed after a position, oldest first; live with Accept: text/event-stream",
            action = "list",
            resource = "change",
            query = {
                QueryParameter.AFTER,
                QueryParameter.AFTER_TIME,
                QueryParameter.CHANGE_TYPES,
                QueryParameter.LIMIT,
                QueryParameter.CURSOR
            })
    @Parameter(
            in = ParameterIn.HEADER,
            name = LAST_EVENT_ID,
            description = "Where a stream goes on from, in place of `after`.",
            schema = @Schema(type = "string", pattern = "^[0-9]+$", maxLength = 19))
    @ApiResponse(
            responseCode = "200",
            description = "OK",
            content = {
                @Content(
                        mediaType = MediaType.APPLICATION_JSON_VALUE,
                        schema = @Schema(implementation = RegistryChanges.class)),
                @Content(mediaType = MediaType.TEXT_EVENT_STREAM_VALUE, schema = @Schema(type = "string"))
            })
    @Nullable
    Object list(Caller caller, QueryString query, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        String types = query.text(QueryParameter.CHANGE_TYPES);
        var reader = new Changes.Reader(
                requireNonNullElse(caller.identity().clientId(), ""),
                Scope.of(caller),
                types == null ? Set.of() : Set.copyOf(List.of(types.split(",", -1))));
        var after = new Changes.Bookmark(
                requireNonNullElse(query.cursor(), query.number(QueryParameter.AFTER, 0)),
                query.time(QueryParameter.AFTER_TIME));
        if (!wantsStream(request)) {
            Changes.ChangePage page = read(new Changes.ListChanges(reader, after, query.limit()), response);
            if (page.time() != null) {
                response.setHeader(POSITION_TIME, Timestamps.format(page.time()));
            }
            return page;
        }
        query.forbid("cannot go with a stream, which has no pages", QueryParameter.LIMIT);
        Long resumed = QueryValues.integer(LAST_EVENT_ID, request.getHeader(LAST_EVENT_ID), 0, Long.MAX_VALUE);
        Changes.Bookmark start = resumed == null ? after : new Changes.Bookmark(resumed, null);
        // Whatever is refused must be refused before the stream's status is sent.
        read(new Changes.ListChanges(reader, start, 1), response);
        // The stream outlasts this request, and ends once the token has expired or its client is removed.
        String authorization = request.getHeader(HttpHeaders.AUTHORIZATION);
        listeners.open(
                new Listener.Reader(caller.id(), reader, () -> tokens.bearerOf(authorization)),
                start,
                request,
                response);
        return null;
    }

    private Changes.ChangePage read(Changes.ListChanges query, HttpServletResponse response) {
        Changes.Answer answer = queries.ask(query);
        if (answer instanceof Changes.Rewind rewind) {
            response.setHeader(CHANGED_AFTER, Long.toString(rewind.position()));
            throw Refused.query(LogCuts.explain("after", rewind.position()));
        }
        return (Changes.ChangePage) answer;
    }

    private static boolean wantsStream(HttpServletRequest request) {
        String accept = requireNonNullElse(request.getHeader(HttpHeaders.ACCEPT), "");
        return request.getMethod().equals("GET")
                && accept.toLowerCase(Locale.ROOT).contains(MediaType.TEXT_EVENT_STREAM_VALUE);
    }
}
