package eu.sdep.infra.database;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads a long list a part at a time, so that only one part is in memory. */
public final class Parts {
    private Parts() {}

    /** Gives the parts up to the first empty one. The first is read at once, so that it can still fail the request. */
    public static <T> Stream<List<T>> of(List<T> first, Function<T, List<T>> after) {
        return Stream.iterate(first, part -> !part.isEmpty(), part -> after.apply(part.get(part.size() - 1)));
    }
}
