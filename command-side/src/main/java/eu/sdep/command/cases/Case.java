package eu.sdep.command.cases;

import eu.sdep.api.error.Cause;
import eu.sdep.command.decision.Decision;
import eu.sdep.events.CaseEvent;
import eu.sdep.events.CaseEvent.CaseClosed;
import eu.sdep.events.CaseEvent.CaseOpened;
import eu.sdep.infra.log.SealedDetails;
import org.jspecify.annotations.Nullable;

/** The states of a case. */
public sealed interface Case {
    int MAX_STEPS = 1000;

    record Unknown() implements Case {}

    /** Also while it is waiting. */
    record Open(int steps) implements Case {}

    record Closed(int steps) implements Case {}

    default Case evolve(CaseEvent event) {
        return event instanceof CaseClosed ? new Closed(steps() + 1) : new Open(steps() + 1);
    }

    default int steps() {
        return 0;
    }

    /** @param next what the authority wants to happen */
    default Decision decide(CaseEvent next, @Nullable SealedDetails details) {
        if (this instanceof Unknown) {
            return next instanceof CaseOpened ? new Decision.Store(next, details) : Decision.notFound("Case");
        }
        if (this instanceof Closed) {
            return Decision.refuse(Cause.CONFLICT, "The case is closed, which is final; open a new one");
        }
        if (next instanceof CaseOpened) {
            return Decision.refuse(Cause.CONFLICT, "The case is open already");
        }
        return steps() >= MAX_STEPS && !(next instanceof CaseClosed)
                ? Decision.refuse(
                        Cause.CONFLICT, "A case takes at most " + MAX_STEPS + " steps; close it and open a new one")
                : new Decision.Store(next, details);
    }
}
