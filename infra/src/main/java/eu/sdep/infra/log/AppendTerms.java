package eu.sdep.infra.log;

import java.util.function.Consumer;

/**
 * The circumstances of an append.
 *
 * @param alongside writes what must be stored with the events or not at all; it runs under the append lock
 */
public record AppendTerms(Origin origin, Guard guard, Consumer<Commit> alongside) {
    public AppendTerms(Origin origin, Guard guard) {
        this(origin, guard, commit -> {});
    }
}
