package eu.sdep.query.versions;

import eu.sdep.events.Event;
import eu.sdep.infra.database.CopyRows;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.infra.log.StreamKey;
import java.util.List;
import java.util.UUID;
import org.springframework.jdbc.core.RowCallbackHandler;

/** Keeps a table of versions for a projection, with two statements however large the batch. */
public record VersionTable(Db db, String name) {
    /** Adds the values of one version's own columns to its row. */
    public interface Columns<E> {
        void write(CopyRows row, E event, long position);
    }

    /** Each event of the family ends the version before it, and those of the class {@code versioned} begin a new one. */
    public <E extends Event> void apply(
            List<LogEntry> batch, Class<? super E> family, Class<E> versioned, String columns, Columns<E> values) {
        add(batch, versioned, columns, values);
        end(batch, family, ended -> {});
    }

    /** @param columns their names with commas between them, without {@code position} */
    public <E extends Event> void add(List<LogEntry> batch, Class<E> versioned, String columns, Columns<E> values) {
        var rows = new CopyRows(columns.split(",").length + 1, 0);
        for (LogEntry entry : batch) {
            if (versioned.isInstance(entry.event())) {
                values.write(rows.row().bigint(entry.position()), versioned.cast(entry.event()), entry.position());
            }
        }
        db.copy(name + " (position, " + columns + ")", rows);
    }

    /** @param ended gets the row of each version that has ended */
    public void end(List<LogEntry> batch, Class<?> family, RowCallbackHandler ended) {
        List<LogEntry> later = batch.stream()
                .filter(entry -> entry.version() > 1 && family.isInstance(entry.event()))
                .toList();
        if (!later.isEmpty()) {
            db.sql("""
                            update %s ended set ended_position = next.position
                            from unnest(?::uuid[], ?::integer[], ?::bigint[]) as next (stream_key, version, position)
                            where ended.position = (
                                select position from event where stream_key = next.stream_key and version = next.version - 1)
                            returning ended.*""".formatted(name))
                    .param(later.stream()
                            .map(entry -> StreamKey.of(entry.stream()))
                            .toArray(UUID[]::new))
                    .param(later.stream().mapToInt(LogEntry::version).toArray())
                    .param(later.stream().mapToLong(LogEntry::position).toArray())
                    .query(ended);
        }
    }
}
