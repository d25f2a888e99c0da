package eu.sdep.command.erasure;

import eu.sdep.command.decision.Result;
import eu.sdep.events.ErasureEvent.DetailsWithheld;
import eu.sdep.events.ErasureEvent.DwellingsErased;
import eu.sdep.events.Event;

/** How many versions lost their details, and how many have them withheld because of a hold. */
public record Erased(long versions, long held) {
    static final Erased NOTHING = new Erased(0, 0);

    static Erased by(Result result) {
        Erased total = NOTHING;
        for (Result.Item item : result.items()) {
            Event event = ((Result.Stored) item).entry().event();
            total = total.plus(
                    event instanceof DwellingsErased erased
                            ? new Erased(erased.positions().count(), 0)
                            : new Erased(
                                    0, ((DetailsWithheld) event).positions().count()));
        }
        return total;
    }

    Erased plus(Erased more) {
        return new Erased(versions + more.versions, held + more.held);
    }
}
