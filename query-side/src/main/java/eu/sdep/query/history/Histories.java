package eu.sdep.query.history;

import static java.util.Objects.requireNonNull;

import eu.sdep.api.error.Refused;
import eu.sdep.api.model.Version;
import eu.sdep.api.registry.Changed;
import eu.sdep.api.registry.Page;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.infra.log.Origin;
import eu.sdep.query.readmodel.VersionWindow;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Turns the versions of a record into a page of its history. */
@Component
public final class Histories {
    private final EventLog log;

    Histories(EventLog log) {
        this.log = log;
    }

    /**
     * How one kind of record is shown.
     *
     * @param unshownChanges names what differs between two versions but is not in their JSON, such as a file's bytes
     */
    public record Kind<T, W>(
            String name,
            Function<T, Version> version,
            Function<T, W> face,
            BiFunction<T, T, List<String>> unshownChanges) {
        public Kind(String name, Function<T, Version> version, Function<T, W> face) {
            this(name, version, face, (earlier, later) -> List.of());
        }
    }

    /** A record without a version in the caller's scope does not exist for the caller. */
    public <T, W> Page<Changed<W>> page(Kind<T, W> kind, VersionWindow window, List<T> versions) {
        if (versions.isEmpty()) {
            throw Refused.notFound(kind.name());
        }
        List<Integer> wanted = IntStream.range(0, versions.size())
                .filter(index -> kind.version().apply(versions.get(index)).number() > window.afterVersion())
                .boxed()
                .toList();
        Map<Long, LogEntry> entries = log.at(versions.stream()
                .map(kind.version())
                .mapToLong(Version::position)
                .toArray());
        return Page.of(
                wanted,
                window.limit(),
                index -> kind.version().apply(versions.get(index)).number(),
                index -> {
                    T version = versions.get(index);
                    Origin origin = requireNonNull(
                                    entries.get(kind.version().apply(version).position()))
                            .origin();
                    List<String> changed = index == 0 ? List.of() : changes(kind, versions.get(index - 1), version);
                    return new Changed<>(kind.face().apply(version), changed, origin.actor(), origin.requestId());
                });
    }

    private static <T, W> List<String> changes(Kind<T, W> kind, T earlier, T later) {
        return Stream.concat(
                        Differences.between(
                                kind.face().apply(earlier), kind.face().apply(later))
                                .stream(),
                        kind.unshownChanges().apply(earlier, later).stream())
                .toList();
    }
}
