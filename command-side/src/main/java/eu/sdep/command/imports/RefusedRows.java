package eu.sdep.command.imports;

import eu.sdep.events.Spelling;
import eu.sdep.infra.database.CopyRows;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.database.Parts;
import eu.sdep.infra.log.StoredJson;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The table {@code import_refusal}. */
record RefusedRows(Db db) {
    /** A refused row may be a thousand times as long as a valid one. */
    private static final int PAGE = 50;

    void add(UUID importId, List<RefusedRow> refused) {
        var rows = new CopyRows(4, refused.size() * 400);
        for (RefusedRow row : refused) {
            String keys = row.cells().stream().map(Spelling::key).collect(Collectors.joining("/", "/", "/"));
            rows.row().uuid(importId).bigint(row.number()).text(keys).bytes(StoredJson.MAPPER.writeValueAsBytes(row));
        }
        db.copy("import_refusal (import_id, number, cell_keys, content)", rows);
    }

    Stream<RefusedRow> of(UUID importId) {
        return Parts.of(after(importId, 0), last -> after(importId, last.number()))
                .flatMap(List::stream);
    }

    private List<RefusedRow> after(UUID importId, long number) {
        return db.sql("select content from import_refusal where import_id = ? and number > ? order by number limit ?")
                .params(importId, number, PAGE)
                .query((row, index) -> StoredJson.MAPPER.readValue(row.getBytes(1), RefusedRow.class))
                .list();
    }
}
