package eu.sdep.console.page;

import eu.sdep.api.input.QueryParameter;
import eu.sdep.infra.web.QueryString;
import java.time.DateTimeException;
import java.time.LocalDateTime;

/** The parameter {@code asOf} as a form sends it: a time on the deployment's clock, or a log position. */
public final class Past {
    private Past() {}

    /** The visit's query as the API would get it. */
    public static QueryString query(Visit visit) {
        String key = QueryParameter.AS_OF.key();
        try {
            return visit.query()
                    .with(
                            key,
                            LocalDateTime.parse(visit.query().orEmpty(key))
                                    .atZone(visit.words().zone())
                                    .toInstant()
                                    .toString());
        } catch (DateTimeException notALocalTime) {
            return visit.query();
        }
    }
}
