package eu.sdep.query.readmodel;

import static java.util.Objects.requireNonNullElse;

import eu.sdep.api.input.QueryParameter;
import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.web.QueryString;
import java.util.List;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Which part of a list, newest first, is wanted.
 *
 * @param before only versions with a lower position
 * @param asOf the position at which the register is read; null for now
 * @param began when the first part of this list was read; null for the first part
 */
public record Window(
        long before,
        long offset,
        int limit,
        @Nullable Long asOf,
        @Nullable Long began) {

    public static Window first(int limit) {
        return new Window(Long.MAX_VALUE, 0, limit, null, null);
    }

    /** The paging of the reference faces. */
    public static Window byOffset(QueryString query) {
        return new Window(
                Long.MAX_VALUE,
                query.number(QueryParameter.OFFSET, 0),
                (int) query.number(QueryParameter.LIMIT, QueryParameter.MAX_LIMIT),
                null,
                null);
    }

    /** The registry's paging. A record that changes moves to the front, so going down by position never repeats one. */
    public static Window byCursor(QueryString query) {
        return new Window(requireNonNullElse(query.cursor(), Long.MAX_VALUE), 0, query.limit(), null, null);
    }

    public Window at(@Nullable Long position) {
        return new Window(before, offset, limit, position, began);
    }

    /** The position at which the scope is applied. It is fixed, so a monitor's long list loses no replaced row. */
    public long present(long now) {
        return began == null ? now : began;
    }

    public long moment(long now) {
        return asOf == null ? now : asOf;
    }

    /** Versions that are in the window and were current at its moment. */
    public Conditions currentVersions(long now) {
        return currentAt(moment(now), before);
    }

    public static Conditions currentAt(long moment) {
        return currentAt(moment, Long.MAX_VALUE);
    }

    private static Conditions currentAt(long moment, long before) {
        return new Conditions()
                .and("position <= ?", Math.min(moment, Math.max(before, 1) - 1))
                .and("ended_position is null or ended_position > ?", moment);
    }

    /** One row more than the limit is read, to learn whether a next page exists. */
    public String sql(String newestFirst) {
        return " order by " + newestFirst + " offset " + offset + " limit " + (limit + 1);
    }

    public <T> Slice<T> slice(List<T> rows, ToLongFunction<T> position, long now) {
        if (rows.size() <= limit) {
            return new Slice<>(rows, null);
        }
        return new Slice<>(
                rows.subList(0, limit),
                new Window(position.applyAsLong(rows.get(limit - 1)), 0, limit, moment(now), present(now)));
    }
}
