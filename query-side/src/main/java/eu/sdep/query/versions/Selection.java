package eu.sdep.query.versions;

import eu.sdep.events.StreamId;
import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.StreamKey;
import java.util.List;
import java.util.UUID;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * Some of the rows of a table of versions. As SQL it is {@code FROM where WHERE END}.
 *
 * @param end closes a subquery that {@code from} has opened; usually empty
 * @param newestFirst the order that gives the highest position first
 */
public record Selection(String from, List<Object> fromValues, Conditions where, String end, String newestFirst) {
    public static Selection of(String from, Object... values) {
        return new Selection(from, List.of(values), new Conditions(), "", "position desc");
    }

    public Selection and(Conditions more) {
        return new Selection(from, fromValues, new Conditions().and(where).and(more), end, newestFirst);
    }

    public Selection and(String condition, Object... values) {
        return and(new Conditions().and(condition, values));
    }

    public Selection at(LongStream positions) {
        return and("position = any(?)", (Object) positions.toArray());
    }

    /** The log's own index finds a stream, so a table of versions needs no column for it. */
    public Selection inStream(StreamId stream) {
        return withEvents().and("stream_key = ?", StreamKey.of(stream));
    }

    Selection inStreams(List<StreamId> streams) {
        return withEvents().and("stream_key = any(?)", (Object)
                streams.stream().distinct().map(StreamKey::of).toArray(UUID[]::new));
    }

    private Selection withEvents() {
        return new Selection("event join " + from + " using (position)", fromValues, where, end, newestFirst);
    }

    /** @param rest such as an order or a grouping */
    public JdbcClient.StatementSpec select(Db db, String columns, String rest) {
        return db.sql("select " + columns + " from " + sql() + rest).params(values());
    }

    String sql() {
        return from + " where " + where.sql() + end;
    }

    List<Object> values() {
        return Stream.concat(fromValues.stream(), where.values().stream()).toList();
    }
}
