package eu.sdep.command.activity;

import eu.sdep.api.model.AreaVersion;
import eu.sdep.api.model.Refusal;
import eu.sdep.events.AreaRef;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a submission's reference to an area leads. */
sealed interface Destination {
    record To(AreaRef area) implements Destination {}

    record Nowhere(Refusal refusal) implements Destination {}

    /**
     * Never guesses between two areas: that would send personal data to the wrong authority.
     *
     * @param current the current areas with the submission's area id
     * @param authorityId a client id or public id that the submission gave
     */
    static Destination among(List<AreaVersion> current, @Nullable String authorityId) {
        List<AreaVersion> fitting = authorityId == null
                ? current
                : current.stream()
                        .filter(area -> area.authority().clientId().equals(authorityId)
                                || area.authority().publicId().toString().equals(authorityId))
                        .toList();
        if (fitting.size() != 1) {
            return new Nowhere(fitting.isEmpty() ? Refusal.AREA_NOT_FOUND : Refusal.AREA_AMBIGUOUS);
        }
        AreaVersion area = fitting.get(0);
        return area.content().regulation().takesActivities()
                ? new To(area.ref())
                : new Nowhere(Refusal.AREA_FOR_LISTINGS_ONLY);
    }
}
