package eu.sdep.infra.web;

import static java.util.Objects.requireNonNullElse;

import eu.sdep.api.input.QueryParameter;
import eu.sdep.api.sheet.SheetKind;
import eu.sdep.formats.sheet.SheetFormat;
import eu.sdep.formats.sheet.SheetWriter;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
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
        rows.forEachOrdered(row -> Uncheck.run(() -> sheet.row(row)));
        sheet.finish();
    }

    /** For an answer that cannot count erased stays. A header says how many it lacks, and so does a last row if it lacks any. */
    public static void send(
            HttpServletResponse response,
            SheetFormat format,
            String name,
            List<String> headers,
            Stream<List<@Nullable Object>> rows,
            long erasedStays)
            throws IOException {
        List<@Nullable Object> last = new ArrayList<>(Collections.nCopies(headers.size(), null));
        last.set(0, "erasedStays");
        last.set(Math.max(1, headers.indexOf("stays")), erasedStays);
        response.setHeader("Sdep-Erased-Stays", Long.toString(erasedStays));
        send(response, format, name, headers, erasedStays == 0 ? rows : Stream.concat(rows, Stream.of(last)));
    }

    /** Null when the caller asks for JSON, or for nothing. */
    public static @Nullable SheetFormat asked(QueryString query) {
        SheetFormat format = "json".equals(query.text(QueryParameter.FORMAT))
                ? null
                : query.choice(QueryParameter.FORMAT, SheetFormat.class);
        if (format != null) {
            query.forbid(
                    "cannot go with a spreadsheet, which holds the whole result",
                    QueryParameter.LIMIT,
                    QueryParameter.CURSOR,
                    QueryParameter.INCLUDE,
                    QueryParameter.FACETS);
        }
        return format;
    }

    /** For a route that gives only spreadsheets. */
    public static SheetFormat format(QueryString query) {
        return requireNonNullElse(query.choice(QueryParameter.SHEET_FORMAT, SheetFormat.class), SheetFormat.CSV);
    }

    /** An empty sheet with the columns of this kind of file. */
    public static void sendTemplate(HttpServletResponse response, SheetFormat format, SheetKind kind)
            throws IOException {
        send(response, format, kind.templateName(), kind.keys(), Stream.empty());
    }
}
