package eu.sdep.command.erasure;

import eu.sdep.events.ErasureReason;
import eu.sdep.infra.database.Conditions;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Which details to erase.
 *
 * @param after only the details beside later positions
 * @param upTo only those beside this position or earlier ones
 * @param collector only those that this authority collects
 * @param number only the records that ever had such a registration number, with all their versions
 */
record Erasure(
        ErasureReason reason,
        long after,
        long upTo,
        @Nullable String collector,
        @Nullable Predicate<String> number) {

    /** Details that are in use, as those of a current registration are, go only when their number is named. */
    Conditions between(long from, long to) {
        return new Conditions()
                .and("position > ? and position <= ?", from, to)
                .and(number == null ? "not in_use" : "true")
                .andIfGiven("authority_id = ?", collector);
    }
}
