package eu.sdep.infra.directory;

import eu.sdep.api.model.Version;
import eu.sdep.events.Event;
import eu.sdep.infra.log.LogEntry;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** The versions of one party or area, oldest first. */
public record History<T>(List<T> versions, boolean deactivated) {
    /** Empty if the stream has no events. Any event but a version deactivates the record. */
    static <E extends Event, T> Optional<History<T>> of(
            List<LogEntry> stream, Class<E> versioned, BiFunction<E, Version, T> read) {
        List<T> versions = stream.stream()
                .filter(entry -> versioned.isInstance(entry.event()))
                .map(entry -> read.apply(versioned.cast(entry.event()), entry.asVersion()))
                .toList();
        return stream.isEmpty()
                ? Optional.empty()
                : Optional.of(new History<>(versions, versions.size() < stream.size()));
    }

    public T latest() {
        return version(versions.size());
    }

    /** @param number counts from 1 */
    public T version(int number) {
        return versions.get(number - 1);
    }
}
