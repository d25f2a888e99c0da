package eu.sdep.infra.directory;

import eu.sdep.events.ListingEvent;
import eu.sdep.infra.log.LogEntry;
import java.util.List;
import java.util.function.Consumer;

/** Tells the screening what the registers say about listings. Only the read models can look a number up loosely. */
public interface PendingListings {
    record Verdict(LogEntry submitted, List<ListingEvent.Flag> flags) {}

    /**
     * Looks at a bounded number of the listings that are new, or whose register has changed. The authorities take turns.
     * A listing about which the register cannot tell is left to a screener.
     *
     * @param screen gets the others
     * @return false if there was none to look at
     */
    boolean takeTurn(Consumer<List<Verdict>> screen);
}
