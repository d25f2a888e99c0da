package eu.sdep.query.activity;

import eu.sdep.formats.sheet.SheetFormat;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.versions.Moment;
import eu.sdep.query.versions.Records;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.stereotype.Component;

/** Any list of activities as a spreadsheet: all of it, as it stood at one moment, in constant memory. */
@Component
public record ActivityExport(Queries queries, Records records, ActivityKind kind) {
    public void send(HttpServletResponse response, SheetFormat format, Moment moment, ActivityFilter filter)
            throws IOException {
        records.export(
                kind,
                moment,
                window -> queries.ask(new ActivityQueries.ListActivities(moment.scope(), filter, window)),
                format,
                response);
    }
}
