package eu.sdep.command.erasure;

import eu.sdep.events.Dwelling;
import eu.sdep.events.ErasureReason;
import eu.sdep.infra.database.Conditions;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Which dwelling details to erase.
 *
 * @param after only those beside later positions
 * @param upTo only those beside this position or earlier ones
 * @param authorityId only the versions filed under this authority
 * @param dwelling only activities that ever had such a dwelling, with all their versions
 */
record Erasure(
        ErasureReason reason,
        long after,
        long upTo,
        @Nullable String authorityId,
        @Nullable Predicate<Dwelling> dwelling) {
    Conditions bounds() {
        return new Conditions()
                .and("position > ?", after)
                .and("position <= ?", upTo)
                .andIfGiven("authority_id = ?", authorityId);
    }
}
