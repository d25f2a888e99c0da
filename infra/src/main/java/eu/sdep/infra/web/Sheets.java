package eu.sdep.infra.web;

import eu.sdep.api.input.QueryParameter;
import eu.sdep.api.sheet.SheetFormat;
import eu.sdep.api.sheet.SheetWriter;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** Answers with a spreadsheet that is written while its rows are read. */
public final class Sheets {
    private Sheets() {}

    /** After a failure the file is left unfinished and the connection is cut, so a part cannot pass for the whole. */
    public static void send(
            HttpServletResponse response,
            SheetFormat format,
            String name,
            List<String> headers,
            Stream<? extends List<? extends @Nullable Object>> rows)
            throws IOException {
        response.setContentType(format.mediaType());
        response.setHeader(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + name + "." + format + "\"");
        SheetWriter sheet = SheetWriter.open(format, response.getOutputStream(), headers);
        rows.forEachOrdered(sheet::row);
        sheet.finish();
    }

    /** Null when the caller asks for JSON, or for nothing. */
    public static @Nullable SheetFormat asked(QueryString query) {
        return "json".equals(query.text(QueryParameter.FORMAT))
                ? null
                : query.choice(QueryParameter.FORMAT, SheetFormat.class);
    }
}
