package eu.sdep.query.versions;

import eu.sdep.api.model.Versioned;
import eu.sdep.api.registry.Changed;
import eu.sdep.api.registry.Page;
import eu.sdep.infra.log.Origin;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A page of one record's history, oldest first.
 *
 * @param first the version before the page, or else its first
 * @param last the version after the page, or else its last
 */
public record RecordHistory<T, W>(W first, T last, Page<Changed<W>> page) {
    static <T extends Versioned, W> RecordHistory<T, W> of(
            RecordKind<T, W> kind, List<StoredVersion> stored, long afterVersion, int limit) {
        List<T> versions = stored.stream().map(kind::read).toList();
        List<W> shown = versions.stream().map(kind.face(versions)).toList();
        List<Integer> wanted = IntStream.range(0, stored.size())
                .filter(index -> stored.get(index).entry().version() > afterVersion)
                .boxed()
                .toList();
        Page<Changed<W>> page =
                Page.of(wanted, limit, index -> stored.get(index).entry().version(), index -> {
                    List<String> changed = new ArrayList<>();
                    if (index > 0) {
                        // Details that one of the two lacks are not a change.
                        boolean comparable = stored.get(index - 1).sealed() != null
                                && stored.get(index).sealed() != null;
                        changed.addAll(Differences.between(
                                shown.get(index - 1), shown.get(index), comparable ? Set.of() : kind.detailFields()));
                        changed.addAll(kind.unshownChanges(versions.get(index - 1), versions.get(index)));
                    }
                    Origin origin = stored.get(index).entry().origin();
                    return new Changed<>(shown.get(index), changed, origin.actor(), origin.requestId());
                });
        return new RecordHistory<>(shown.get(0), versions.get(versions.size() - 1), page);
    }
}
