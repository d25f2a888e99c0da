package eu.sdep.app.backup;

import eu.sdep.infra.database.Db;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** One schema as the catalogue describes it. All names in SQL come from here, and none from a backup. */
record Schema(Db db, String name) {
    static final String LIVE = "sdep";
    private static final String HISTORY_PREFIX = "flyway_";

    /** @param sql the quoted name with its schema */
    record Table(String name, String sql, List<Manifest.Column> columns) {
        String withColumns() {
            return columns.stream()
                    .map(column -> quoted(column.name()))
                    .collect(Collectors.joining(", ", sql + " (", ")"));
        }
    }

    record ForeignKey(String drop, String add) {}

    /** For the rest of the transaction, plain names mean this schema, and reading a whole table may take its time. */
    void enter() {
        db.replaceSchema(LIVE, name);
        db.allowSlowStatements();
        db.execute("set local enable_seqscan = on");
    }

    /** All but Flyway's own, which the migrations fill. */
    List<Table> tables() {
        return relations("r").stream()
                .filter(table -> !table.startsWith(HISTORY_PREFIX))
                .map(table -> new Table(table, qualified(table), columns(table)))
                .toList();
    }

    Map<String, String> migrations() {
        Map<String, String> versions = new TreeMap<>();
        for (String table : relations("r")) {
            if (table.startsWith(HISTORY_PREFIX)) {
                db.sql(
                                "select version from " + qualified(table)
                                        + " where success and version is not null and type <> 'BASELINE' order by installed_rank desc limit 1")
                        .query((row, index) -> row.getString(1))
                        .optional()
                        .ifPresent(version -> versions.put(table.substring(HISTORY_PREFIX.length()), version));
            }
        }
        return versions;
    }

    Map<String, Long> sequenceValues() {
        Map<String, Long> values = new TreeMap<>();
        for (String sequence : relations("S")) {
            db.sql("select last_value from " + qualified(sequence) + " where is_called")
                    .query((row, index) -> row.getLong(1))
                    .optional()
                    .ifPresent(value -> values.put(sequence, value));
        }
        return values;
    }

    void setSequences(Map<String, Long> values) {
        List<String> sequences = relations("S");
        if (!sequences.containsAll(values.keySet())) {
            throw Refusals.damaged("it names a sequence that its migrations do not make");
        }
        for (String sequence : sequences) {
            Long value = values.get(sequence);
            if (value != null) {
                db.sql("select setval(?::regclass, ?)")
                        .params(qualified(sequence), value)
                        .query(Long.class)
                        .single();
            }
        }
    }

    List<ForeignKey> foreignKeys() {
        return db.sql("""
                select format('alter table %s drop constraint %I', conrelid::regclass, conname),
                       format('alter table %s add constraint %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid))
                from pg_constraint where contype = 'f' and conparentid = 0 and connamespace = to_regnamespace(?)""")
                .param(name)
                .query((row, index) -> new ForeignKey(row.getString(1), row.getString(2)))
                .list();
    }

    private List<String> relations(String kind) {
        return db.sql(
                        "select relname from pg_class where relnamespace = to_regnamespace(?) and relkind::text = ? order by relname")
                .params(name, kind)
                .query((row, index) -> row.getString(1))
                .list();
    }

    private List<Manifest.Column> columns(String table) {
        return db.sql("""
                select attname, format_type(atttypid, atttypmod) from pg_attribute
                where attrelid = ?::regclass and attnum > 0 and not attisdropped and attgenerated = '' order by attname""")
                .param(qualified(table))
                .query((row, index) -> new Manifest.Column(row.getString(1), row.getString(2)))
                .list();
    }

    private String qualified(String relation) {
        return name + "." + quoted(relation);
    }

    private static String quoted(String identifier) {
        return '"' + identifier.replace("\"", "\"\"") + '"';
    }
}
