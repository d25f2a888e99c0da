package eu.sdep.query.activity;

import eu.sdep.api.input.QueryParameter;
import eu.sdep.api.model.ActivityVersion;
import eu.sdep.formats.sheet.SheetFormat;
import eu.sdep.infra.sheet.ActivityColumns;
import eu.sdep.infra.web.Sheets;
import eu.sdep.query.history.Moment;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.readmodel.Slice;
import eu.sdep.query.readmodel.Window;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Any list of activities as a spreadsheet: all of it, as it stood at one moment, in constant memory. */
@Component
public final class ActivityExport {
    private final Queries queries;

    ActivityExport(Queries queries) {
        this.queries = queries;
    }

    public void send(HttpServletResponse response, SheetFormat format, Moment moment, ActivityFilter filter)
            throws IOException {
        Stream<ActivityVersion> activities = Slice.all(
                Window.first(QueryParameter.MAX_LIMIT).at(moment.position()),
                window -> queries.ask(new ActivityQueries.ListActivities(moment.scope(), filter, window)));
        Sheets.send(
                response,
                format,
                "activities",
                ActivityColumns.exportHeaders(),
                activities.map(ActivityColumns::exportRow));
    }
}
