package eu.sdep.app.backup;

import eu.sdep.app.backup.Backup.LogRoot;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a backup holds. Every later release must read this, so a change to it takes a new {@code format}.
 *
 * @param migrations the version that each module's tables had
 * @param sequences the last value of each sequence that has given one
 */
record Manifest(
        int format,
        Instant takenAt,
        Map<String, String> migrations,
        Map<String, Table> tables,
        Map<String, Long> sequences,
        LogRoot log) {
    static final int FORMAT = 1;

    Manifest {
        migrations = sorted(migrations);
        tables = sorted(tables);
        sequences = sorted(sequences);
    }

    record Table(List<Column> columns, long rows) {
        Table {
            columns = List.copyOf(columns);
        }
    }

    record Column(String name, String type) {}

    private static <V> Map<String, V> sorted(Map<String, V> withoutNulls) {
        return new TreeMap<>(Map.copyOf(withoutNulls));
    }
}
