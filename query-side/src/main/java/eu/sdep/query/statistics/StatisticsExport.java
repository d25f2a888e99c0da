package eu.sdep.query.statistics;

import eu.sdep.api.registry.Page;
import eu.sdep.api.registry.Statistic;
import eu.sdep.formats.sheet.SheetFormat;
import eu.sdep.infra.web.Sheets;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.scope.Scope;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Statistics as spreadsheets, streamed. */
@Component
public record StatisticsExport(Queries queries) {
    private static final int ROWS_AT_A_TIME = 20_000;

    public void sendGroups(HttpServletResponse response, SheetFormat format, Scope scope, StatisticsFilter filter)
            throws IOException {
        Function<@Nullable String, Page<Statistic>> read =
                cursor -> queries.ask(new StatisticsQueries.ListStatistics(scope, filter, cursor, ROWS_AT_A_TIME));
        Stream<List<Object>> rows = Stream.iterate(
                        Optional.of(read.apply(null)),
                        Optional::isPresent,
                        page -> page.map(Page::next).map(read))
                .flatMap(page -> page.orElseThrow().items().stream())
                .map(item -> Stream.<Object>concat(
                                filter.groups().stream().map(group -> group.of(item)),
                                Stream.of(item.stays(), item.nights(), item.guests(), item.guestNights()))
                        .toList());
        Sheets.send(
                response,
                format,
                "statistics",
                Stream.concat(
                                filter.groups().stream().map(Dimension::toString),
                                Stream.of("stays", "nights", "guests", "guestNights"))
                        .toList(),
                rows);
    }
}
