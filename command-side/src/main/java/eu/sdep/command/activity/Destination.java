package eu.sdep.command.activity;

import eu.sdep.api.model.AreaVersion;
import eu.sdep.api.model.Refusal;
import eu.sdep.events.AreaRef;
import eu.sdep.events.Regulation;
import eu.sdep.infra.directory.Directory;
import eu.sdep.infra.directory.History;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Where a submission's reference to an area leads. */
public sealed interface Destination {
    record To(AreaRef area) implements Destination {}

    record Nowhere(Refusal refusal) implements Destination {}

    /** The directory must be fresh. */
    static Destination of(
            Directory directory, String areaId, @Nullable String authorityId, Predicate<Regulation> takes) {
        List<AreaVersion> current = new ArrayList<>(1);
        for (History<AreaVersion> area : directory.areasWithId(areaId)) {
            if (directory.isCurrent(area)) {
                current.add(area.latest());
            }
        }
        return among(current, authorityId, takes);
    }

    /**
     * Never guesses between two areas: that would send personal data to the wrong authority.
     *
     * @param current the current areas with the submission's area id
     * @param authorityId a client id or public id that the submission gave
     */
    static Destination among(List<AreaVersion> current, @Nullable String authorityId, Predicate<Regulation> takes) {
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
        return takes.test(area.content().regulation())
                ? new To(area.ref())
                : new Nowhere(Refusal.AREA_FOR_LISTINGS_ONLY);
    }
}
