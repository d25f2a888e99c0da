package eu.sdep.api.registry;

import eu.sdep.api.common.Doc;
import eu.sdep.api.input.Field;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Has no schema name of its own, so that each kind of item gets one. */
@Schema(description = "One page of a list.")
public record Page<T>(
        @Field(max = 1000) List<T> items,

        @Doc.NextCursor @Nullable String next) {

    /** From rows of which one more than the limit was read, to learn whether a next page exists. */
    public static <R, T> Page<T> of(List<R> rows, int limit, ToLongFunction<R> cursor, Function<R, T> item) {
        String next = rows.size() > limit ? Long.toString(cursor.applyAsLong(rows.get(limit - 1))) : null;
        return new Page<>(rows.stream().limit(limit).map(item).toList(), next);
    }
}
