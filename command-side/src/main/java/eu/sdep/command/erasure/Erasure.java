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

    Conditions between(long from, long to) {
        return new Conditions()
                .and("position > ? and position <= ?", from, to)
                .andIfGiven("authority_id = ?", collector);
    }
}
