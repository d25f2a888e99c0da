package eu.sdep.infra.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import jakarta.servlet.http.HttpServletRequest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.tomcat.util.http.fileupload.FileItemIterator;
import org.apache.tomcat.util.http.fileupload.FileItemStream;

/** Reads the body of a token request, which is form-encoded or multipart. */
public final class TokenForm {
    private TokenForm() {}

    /** The result gives a field's value, or the empty string. */
    public static UnaryOperator<String> read(HttpServletRequest request) {
        byte[] body = Bodies.formBytes(request);
        String text = new String(body, UTF_8);
        // Some clients call every body multipart, also an empty or form-encoded one.
        if (!Uploads.isMultipart(request) || text.lines().noneMatch(line -> line.startsWith("--"))) {
            return QueryString.parse(text)::orEmpty;
        }
        Map<String, String> fields = parts(request, body);
        return name -> fields.getOrDefault(name, "");
    }

    /** A part with a file name is a field too, since some libraries give every part one. */
    private static Map<String, String> parts(HttpServletRequest request, byte[] body) {
        Map<String, String> fields = new HashMap<>();
        try {
            for (FileItemIterator parts = Uploads.parts(request, new ByteArrayInputStream(body)); parts.hasNext(); ) {
                FileItemStream part = parts.next();
                fields.put(part.getFieldName(), new String(part.openStream().readAllBytes(), UTF_8));
            }
            return fields;
        } catch (IOException | IllegalArgumentException | IllegalStateException malformed) {
            throw new Refused(Cause.BAD_REQUEST, Uploads.MALFORMED);
        }
    }
}
