package eu.sdep.query.history;

import eu.sdep.api.error.FieldError;
import eu.sdep.api.error.Refused;
import eu.sdep.api.input.QueryParameter;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.web.QueryString;
import eu.sdep.query.scope.Scope;
import org.springframework.stereotype.Component;

/** Reads {@code asOf}: a position, or a time, which stands for the last position recorded by then. */
@Component
public final class Moments {
    private static final String EXPECTED = "a log position, or a time with an offset such as 2026-05-01T10:00:00Z";

    private final EventLog log;

    Moments(EventLog log) {
        this.log = log;
    }

    public Moment of(Caller caller, QueryString query) {
        Scope scope = Scope.of(caller);
        Long position = query.parsed(
                QueryParameter.AS_OF,
                EXPECTED,
                text -> text.chars().allMatch(Character::isDigit)
                        ? Long.parseLong(text)
                        : log.positionAt(QueryString.parseTime(text)));
        if (position == null) {
            return new Moment(scope, null);
        }
        Scope past = scope.ofThePast();
        long head = log.head();
        if (position > head) {
            throw Refused.query(FieldError.at(
                    QueryParameter.AS_OF.key(), "less_than_equal", "must be at most the head of the log, " + head));
        }
        return new Moment(past, position);
    }
}
