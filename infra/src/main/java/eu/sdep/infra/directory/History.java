package eu.sdep.infra.directory;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The versions of one party or area, oldest first. */
public record History<T>(List<T> versions, boolean deactivated) {
    public T latest() {
        return versions.get(versions.size() - 1);
    }

    static <T> History<T> extend(@Nullable History<T> earlier, T next) {
        List<T> versions = new ArrayList<>(earlier == null ? List.of() : earlier.versions);
        versions.add(next);
        return new History<>(List.copyOf(versions), false);
    }

    History<T> deactivate() {
        return new History<>(versions, true);
    }
}
