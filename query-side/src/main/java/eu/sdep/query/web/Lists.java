package eu.sdep.query.web;

import eu.sdep.api.input.QueryParameter;
import eu.sdep.infra.web.QueryString;
import eu.sdep.query.readmodel.Slice;
import eu.sdep.query.readmodel.Window;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springframework.http.MediaType;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** Writes lists such as {@code {"areas":[...]}} while they are read. */
public final class Lists {
    private Lists() {}

    /** v0 gives all rows unless there is a limit. The window is checked first, as v0 does. */
    public static <T> Stream<T> v0(QueryString query, Function<Window, Slice<T>> read) {
        Window window = Window.byOffset(query);
        return query.number(QueryParameter.V0_LIMIT) == null
                ? Slice.all(window, read)
                : read.apply(window).items().stream();
    }

    public static void write(HttpServletResponse response, String key, Stream<?> items) throws IOException {
        JsonGenerator json = open(response, MediaType.APPLICATION_JSON_VALUE);
        json.writeStartObject().writeArrayPropertyStart(key);
        items.forEachOrdered(json::writePOJO);
        json.writeEndArray().writeEndObject().close();
    }

    /** Close it only after the last item: closing completes the JSON, and a part of a list must not pass for the whole. */
    public static JsonGenerator open(HttpServletResponse response, String mediaType) throws IOException {
        response.setContentType(mediaType);
        return JsonMapper.shared()
                .writer()
                .without(SerializationFeature.FLUSH_AFTER_WRITE_VALUE)
                .createGenerator(response.getOutputStream());
    }
}
