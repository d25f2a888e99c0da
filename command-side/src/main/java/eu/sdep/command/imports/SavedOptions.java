package eu.sdep.command.imports;

import eu.sdep.api.sheet.SheetOptions;
import eu.sdep.events.Spelling;
import eu.sdep.infra.client.Clients;
import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.StoredJson;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The table {@code import_options}: what each platform has saved for its next files. */
record SavedOptions(Db db) {
    /** What an earlier client with the same id saved is deleted first. */
    Optional<SheetOptions> of(String platformId, Clients clients) {
        clients.find(platformId)
                .ifPresent(client -> db.sql("delete from import_options where platform_id = ? and saved_at < ?")
                        .params(platformId, Db.timestamp(client.createdAt()))
                        .update());
        return read("select options from import_options where platform_id = ?", platformId);
    }

    void save(String platformId, SheetOptions options) {
        db.sql("""
                insert into import_options (platform_id, options) values (?, ?)
                on conflict (platform_id) do update set options = excluded.options, saved_at = now()""")
                .params(platformId, StoredJson.MAPPER.writeValueAsBytes(options))
                .update();
    }

    void delete(String platformId) {
        db.sql("delete from import_options where platform_id = ?")
                .param(platformId)
                .update();
    }

    void eraseSaved(@Nullable Instant from, Instant before) {
        var period = new Conditions().andIfGiven("saved_at >= ?", from).andIfGiven("saved_at < ?", before);
        db.sql("delete from import_options where " + period.sql())
                .params(period.values())
                .update();
    }

    /** Takes out each listing, and the defaults, in which the number stands. */
    void eraseRegistration(String key) {
        for (String platformId : db.sql("select platform_id from import_options")
                .query((row, index) -> row.getString(1))
                .list()) {
            db.transact(() -> read("select options from import_options where platform_id = ? for update", platformId)
                    .ifPresent(saved -> {
                        SheetOptions rest = without(saved, key);
                        if (!rest.equals(saved)) {
                            db.sql("update import_options set options = ? where platform_id = ?")
                                    .params(StoredJson.MAPPER.writeValueAsBytes(rest), platformId)
                                    .update();
                        }
                    }));
        }
    }

    private static SheetOptions without(SheetOptions saved, String key) {
        String units = saved.units();
        if (units != null && StoredJson.MAPPER.readTree(units) instanceof ObjectNode all) {
            List<String> gone = all.propertyStream()
                    .filter(unit -> Spelling.key(unit.getKey()).contains(key) || holds(unit.getValue(), key))
                    .map(Map.Entry::getKey)
                    .toList();
            units = gone.isEmpty() ? units : all.without(gone).toString();
        }
        String defaults = saved.defaults();
        return saved.withGivenCells(
                defaults == null || holds(StoredJson.MAPPER.readTree(defaults), key) ? null : defaults, units);
    }

    private static boolean holds(JsonNode cells, String key) {
        return cells.valueStream()
                .anyMatch(value -> Spelling.key(value.asString("")).equals(key));
    }

    private Optional<SheetOptions> read(String sql, String platformId) {
        return db.sql(sql)
                .param(platformId)
                .query((row, index) -> StoredJson.MAPPER.readValue(row.getBytes(1), SheetOptions.class))
                .optional();
    }
}
