package eu.sdep.command.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import eu.sdep.events.Spelling;
import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.sheet.layout.SheetFailure;
import java.net.URLDecoder;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Uploaded files and refused rows hold dwelling details, and so may a file's name and what was taken for its headers. */
public record ImportErasure(Db db) {
    private static final Duration FILES_KEPT = Duration.ofDays(1);
    private static final Duration REFUSED_ROWS_KEPT = Duration.ofDays(30);

    private static final String FORGET_QUOTES = """
columns = null, mapping = null, given = null, notes = null,
cause = case when cause_code in ('%s') then 'The cause quoted the file, and was erased with it.' else cause end""".formatted(String.join("', '", SheetFailure.QUOTING));

    /** Erases all that came with the imports of a period, and the options saved in it. An import that is still running fails. */
    public void eraseReceived(@Nullable Instant from, Instant before) {
        new SavedOptions(db).eraseSaved(from, before);
        erase(new Conditions().andIfGiven("received_at >= ?", from).andIfGiven("received_at < ?", before));
    }

    /** A kept file cannot be searched quickly, so the files of all ended imports are deleted. */
    public void eraseRegistration(String registration) {
        String key = Spelling.key(registration);
        db.sql("delete from import_refusal where strpos(cell_keys, ?) > 0")
                .param("/" + key + "/")
                .update();
        new SavedOptions(db).eraseRegistration(key);
        // The files go first. After that, no import can be started again and copy a name.
        eraseFiles(new Conditions().and("ended_at is not null"));
        // Names are compared here, because the database's idea of a letter depends on its locale.
        db
                .sql("select distinct filename from import_job where not erased and filename is not null")
                .query((row, index) -> row.getString(1))
                .list()
                .stream()
                .filter(filename -> Spelling.key(filename).contains(key)
                        || Spelling.key(percentDecoded(filename)).contains(key))
                .forEach(filename -> db.sql("update import_job set filename = null where not erased and filename = ?")
                        .param(filename)
                        .update());
    }

    /** @param cutoff imports that ended before it are erased even if their own term has not passed */
    public void expire(Instant now, Instant cutoff) {
        eraseFiles(new Conditions().andIfGiven("ended_at < ?", now.minus(FILES_KEPT)));
        erase(new Conditions()
                .andIfGiven("ended_at < ?", Collections.max(List.of(cutoff, now.minus(REFUSED_ROWS_KEPT)))));
    }

    /** Some HTTP clients send {@code KÖ} as {@code K%C3%96}. */
    private static String percentDecoded(String filename) {
        return URLDecoder.decode(filename.replaceAll("%(?!\\p{XDigit}{2})", ""), UTF_8);
    }

    private void eraseFiles(Conditions jobs) {
        db.sql("""
                with cleared as (update import_job set %2$s where not erased and %1$s and num_nonnulls(columns, mapping, given, notes) > 0)
                delete from import_chunk where import_id in (select id from import_job where not erased and %1$s)""".formatted(jobs.sql(), FORGET_QUOTES))
                .params(jobs.values())
                .params(jobs.values())
                .update();
    }

    private void erase(Conditions jobs) {
        db.sql("select id from import_job where not erased and " + jobs.sql())
                .params(jobs.values())
                .query(UUID.class)
                .list()
                .forEach(id -> db.transact(() -> erase(requireNonNull(id))));
    }

    private void erase(UUID id) {
        new ImportTable(db).fail(id, "erased", "The file was erased before all of it was imported.");
        db.sql("update import_job set erased = true, filename = null, " + FORGET_QUOTES + " where id = ?")
                .param(id)
                .update();
        new ImportFiles(db).delete(id);
        db.sql("delete from import_refusal where import_id = ?").param(id).update();
    }
}
