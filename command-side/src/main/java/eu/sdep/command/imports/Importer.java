package eu.sdep.command.imports;

import eu.sdep.api.error.FieldError;
import eu.sdep.api.input.ActivityReader;
import eu.sdep.api.input.Item;
import eu.sdep.api.model.Outcome;
import eu.sdep.api.model.Resend;
import eu.sdep.api.model.RetryKey;
import eu.sdep.api.model.Submission;
import eu.sdep.command.activity.Activities;
import eu.sdep.command.activity.Verdict;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.sheet.ActivitySheet;
import eu.sdep.infra.sheet.SheetRow;
import eu.sdep.infra.web.Spool;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.springframework.stereotype.Component;

/**
 * Runs one import from where it stands. Each batch is submitted under a retry key of its own, so one that was stored
 * but not yet counted gives its first answer again after a crash.
 */
@Component
final class Importer {
    /** Rows that were refused can be far longer than valid ones. */
    private static final int MAX_BATCH_CHARACTERS = 4 << 20;

    private final Db db;
    private final ImportJobs jobs;
    private final ImportFiles files;
    private final Activities activities;

    Importer(Db db, Activities activities) {
        this.db = db;
        this.jobs = new ImportJobs(db);
        this.files = new ImportFiles(db);
        this.activities = activities;
    }

    /** Another worker got further, or an erasure ended the import. */
    static final class NoLongerOurs extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    void run(Job job) {
        try (var file = new Spool()) {
            files.copy(job.id(), file);
            ActivitySheet sheet = ActivitySheet.open(file.channel(), job.options());
            jobs.describe(job.id(), sheet.rows(), sheet.headings());
            var batches = new Batches(job, new Repeats(sheet));
            sheet.read(batches::add);
            batches.flush();
        }
        db.transact(() -> {
            jobs.finish(job.id());
            if (!job.dryRun()) {
                files.delete(job.id());
            }
        });
    }

    private final class Batches {
        private final Job job;
        private final Repeats repeats;
        private final List<SheetRow> valid = new ArrayList<>();
        private final List<RefusedRow> refused = new ArrayList<>();
        private long seen;
        private long characters;

        Batches(Job job, Repeats repeats) {
            this.job = job;
            this.repeats = repeats;
        }

        void add(SheetRow row) {
            if (++seen <= job.handled()) {
                return;
            }
            List<FieldError> errors = errors(row);
            if (errors.isEmpty()) {
                valid.add(row);
            } else {
                // A replaced row goes without its cells: uploaded again, they would undo the row that won.
                refused.add(
                        row.item() instanceof Item.Valid
                                ? RefusedRow.of(row, errors).withoutCells()
                                : RefusedRow.of(row, errors));
            }
            row.cells().forEach(cell -> characters += cell.length());
            if (valid.size() + refused.size() == ActivityReader.MAX_BATCH || characters > MAX_BATCH_CHARACTERS) {
                flush();
            }
        }

        void flush() {
            long before = seen - valid.size() - refused.size();
            if (before == seen) {
                return;
            }
            List<Outcome.Effect> effects = new ArrayList<>();
            Iterator<SheetRow> rows = valid.iterator();
            for (Verdict verdict : verdicts(before)) {
                SheetRow row = rows.next();
                if (verdict instanceof Verdict.Taken taken) {
                    effects.add(taken.effect());
                } else {
                    refused.add(RefusedRow.of(
                            row, List.of(((Verdict.Declined) verdict).refusal().asError())));
                }
            }
            db.transact(() -> {
                if (!jobs.count(job.id(), before, new Tally(effects, refused))) {
                    throw new NoLongerOurs();
                }
                new RefusedRows(db).add(job.id(), refused);
            });
            valid.clear();
            refused.clear();
            characters = 0;
        }

        private List<Verdict> verdicts(long before) {
            List<Submission> submissions = valid.stream()
                    .map(row -> ((Item.Valid) row.item()).submission())
                    .toList();
            if (job.dryRun()) {
                return activities.preview(job.caller(), submissions);
            }
            var key = new RetryKey("import " + job.id() + " " + before);
            return activities.submit(job.caller(), submissions, Resend.STORES_NOTHING, key).outcomes().stream()
                    .map(Verdict::of)
                    .toList();
        }

        private List<FieldError> errors(SheetRow row) {
            if (row.item() instanceof Item.Invalid invalid) {
                return invalid.errors();
            }
            long winner = repeats.winner(row.number(), ((Item.Valid) row.item()).submission());
            return winner == row.number()
                    ? List.of()
                    : List.of(new FieldError(
                            List.of(),
                            "duplicate_error",
                            "row " + winner + " is the same stay, and was taken in its place"));
        }
    }
}
