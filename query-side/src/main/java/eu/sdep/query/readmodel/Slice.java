package eu.sdep.query.readmodel;

import eu.sdep.api.registry.Page;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A part of a list. {@code rest} continues it at the same moment; null at the end. */
public record Slice<T>(List<T> items, @Nullable Window rest) {
    public <W> List<W> map(Function<T, W> face) {
        return items.stream().map(face).toList();
    }

    public <W> Page<W> page(Function<T, W> face) {
        return new Page<>(map(face), rest == null ? null : Long.toString(rest.before()));
    }

    /** The whole list as it stood at one moment, a slice in memory at a time. The first slice is read at once. */
    public static <T> Stream<T> all(Window first, Function<Window, Slice<T>> read) {
        return Stream.iterate(
                        Optional.of(read.apply(first)),
                        Optional::isPresent,
                        slice -> slice.map(Slice::rest).map(read))
                .flatMap(slice -> slice.orElseThrow().items().stream());
    }
}
