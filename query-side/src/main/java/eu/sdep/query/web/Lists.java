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

/** Writes the lists of the reference faces, {@code {"areas":[...]}}, while they are read. */
public final class Lists {
    private Lists() {}

    /** v0 gives all rows unless there is a limit. The window is checked first, as v0 does. */
    public static <T> Stream<T> v0(QueryString query, Function<Window, Slice<T>> read) {
        Window window = Window.byOffset(query);
        return query.number(QueryParameter.V0_LIMIT) == null
                ? Slice.all(window, read)
                : read.apply(window).items().stream();
    }

    /** After a failure the JSON is left open, so that a part of the list cannot pass for the whole. */
    public static void write(HttpServletResponse response, String key, Stream<?> items) throws IOException {
        response.setContentType(MediaType.APPLICATION_JSON_VALUE);
        JsonGenerator json = JsonMapper.shared()
                .writer()
                .without(SerializationFeature.FLUSH_AFTER_WRITE_VALUE)
                .createGenerator(response.getOutputStream());
        json.writeStartObject().writeArrayPropertyStart(key);
        items.forEachOrdered(json::writePOJO);
        json.writeEndArray().writeEndObject().close();
    }
}
