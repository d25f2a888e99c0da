package eu.sdep.command.imports;

import static java.util.Objects.requireNonNull;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.FieldError;
import eu.sdep.api.error.Refused;
import eu.sdep.api.input.ActivityReader;
import eu.sdep.api.model.Outcome;
import eu.sdep.api.model.RetryKey;
import eu.sdep.api.sheet.SheetKind;
import eu.sdep.api.sheet.SheetOptions;
import eu.sdep.command.activity.Activities;
import eu.sdep.command.decision.Result;
import eu.sdep.command.register.Register;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.caller.Identity;
import eu.sdep.infra.client.Client;
import eu.sdep.infra.client.Clients;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.jobs.Jobs;
import eu.sdep.infra.settings.Settings;
import eu.sdep.infra.sheet.RecordSheet;
import eu.sdep.infra.sheet.SheetRow;
import eu.sdep.infra.sheet.layout.SheetFailure;
import eu.sdep.infra.web.Spool;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.springframework.stereotype.Component;

/**
 * Runs one import from where it stands. Each batch is submitted under a retry key of its own, so one that was stored
 * but not yet counted gives its first answer again after a crash.
 */
@Component
final class Importer {
    /** Rows that were refused can be far longer than valid ones. */
    private static final int MAX_BATCH_CHARACTERS = 4 << 20;

    /** Each turn reads the file again from its start, so a file is cut into few turns. */
    private static final int MAX_TURNS = 4;

    private final Db db;
    private final ImportTable imports;
    private final ImportFiles files;
    private final Activities activities;
    private final Register register;
    private final Clients clients;
    private final Jobs jobs;
    private final boolean builtInIssuer;

    Importer(Db db, Activities activities, Register register, Clients clients, Jobs jobs, Settings settings) {
        this.db = db;
        this.imports = new ImportTable(db);
        this.files = new ImportFiles(db);
        this.activities = activities;
        this.register = register;
        this.clients = clients;
        this.jobs = jobs;
        this.builtInIssuer = settings.tokens().oidc() == null;
    }

    /** Stops reading the file before its end. */
    private static final class TurnEnded extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /** Goes on to the end of the file. While others wait, it stops after a quarter of the rows. */
    void takeTurn(RunningImport job, BooleanSupplier othersWait) {
        if (job.options().kind() == SheetKind.ACTIVITIES) {
            takeTurn(job, new ImportTarget.OfActivities(activities), othersWait);
        } else {
            takeTurn(job, new ImportTarget.OfRegistrations(register), othersWait);
        }
    }

    private <T> void takeTurn(RunningImport job, ImportTarget<T> target, BooleanSupplier othersWait) {
        try (var file = new Spool();
                RecordSheet<T> sheet = open(job, target, file)) {
            imports.describe(job.id(), sheet.description());
            var batch = new Batch<>(job, target, target.duplicates(sheet));
            long turnEnd = job.handled() + sheet.description().rows() / MAX_TURNS;
            sheet.read(row -> {
                batch.add(row);
                if (batch.isFull()) {
                    batch.submit();
                    if (!jobs.isRunning() || (batch.seen > turnEnd && othersWait.getAsBoolean())) {
                        throw new TurnEnded();
                    }
                }
            });
            batch.submit();
        } catch (TurnEnded early) {
            return;
        }
        db.transact(() -> {
            imports.finish(job.id());
            if (!job.dryRun()) {
                files.delete(job.id());
            }
        });
    }

    private <T> RecordSheet<T> open(RunningImport job, ImportTarget<T> target, Spool file) {
        files.copy(job.id(), file);
        SheetOptions options = job.options();
        while (true) {
            try {
                return RecordSheet.open(target.form(), file.channel(), options);
            } catch (SheetFailure failure) {
                SheetOptions mended = job.saved() == null || !failure.mayBeMendedBy(job.saved())
                        ? options
                        : options.mendedBy(job.saved(), failure.code());
                if (mended.equals(options)) {
                    throw failure;
                }
                options = mended;
            }
        }
    }

    /** A client of the built-in issuer may have been renamed or removed since the upload. */
    private Caller uploader(RunningImport job) {
        Caller uploader = job.uploader();
        if (!builtInIssuer) {
            return uploader;
        }
        Instant now = Instant.now();
        Client client = clients.find(uploader.id())
                // A client that was added after the upload only has the same id.
                .filter(found -> !found.createdAt().isAfter(job.createdAt()))
                .orElseThrow(() -> new Refused(Cause.FORBIDDEN, "The client that uploaded this file was removed."));
        return new Caller(
                new Identity(client.id(), client.name(), uploader.identity().roles(), now), uploader.requestId());
    }

    private final class Batch<T> {
        private final RunningImport job;
        private final ImportTarget<T> target;
        private final DuplicateRows duplicates;
        private final List<SheetRow<T>> valid = new ArrayList<>();
        private final List<RefusedRow> refused = new ArrayList<>();
        private long seen;
        private long characters;

        Batch(RunningImport job, ImportTarget<T> target, DuplicateRows duplicates) {
            this.target = target;
            this.job = job;
            this.duplicates = duplicates;
        }

        void add(SheetRow<T> row) {
            if (++seen <= job.handled()) {
                return;
            }
            List<FieldError> errors = errors(row);
            if (errors.isEmpty()) {
                valid.add(row);
            } else {
                // A replaced row is listed without its cells: uploaded again, they would undo the later row.
                refused.add(
                        row.item().value() != null
                                ? RefusedRow.of(row, errors).withoutCells()
                                : RefusedRow.of(row, errors));
            }
            row.cells().forEach(cell -> characters += cell.length());
        }

        boolean isFull() {
            return valid.size() + refused.size() == ActivityReader.MAX_BATCH || characters > MAX_BATCH_CHARACTERS;
        }

        void submit() {
            long before = seen - valid.size() - refused.size();
            if (before == seen) {
                return;
            }
            List<Outcome.Effect> effects = new ArrayList<>();
            Iterator<SheetRow<T>> rows = valid.iterator();
            for (Result.Item item : submit(before).items()) {
                SheetRow<T> row = rows.next();
                if (item instanceof Result.Stored stored) {
                    effects.add(stored.effect());
                } else {
                    refused.add(RefusedRow.of(row, List.of(((Result.Rejected) item).error())));
                }
            }
            db.transact(() -> {
                if (!imports.count(job.id(), before, effects, refused.size())) {
                    throw new TurnEnded();
                }
                new RefusedRows(db).add(job.id(), refused);
            });
            valid.clear();
            refused.clear();
            characters = 0;
        }

        private Result submit(long before) {
            List<T> rows = valid.stream()
                    .map(row -> requireNonNull(row.item().value()))
                    .toList();
            if (job.dryRun()) {
                return target.preview(uploader(job), rows);
            }
            var key = new RetryKey("import " + job.id() + " " + before);
            return target.submit(uploader(job), rows, key);
        }

        private List<FieldError> errors(SheetRow<T> row) {
            if (row.item().value() == null) {
                return row.item().errors();
            }
            long winner = duplicates.winner(row.number());
            return winner == row.number()
                    ? List.of()
                    : List.of(new FieldError(
                            List.of(),
                            "duplicate_error",
                            "row " + winner + " is the same " + target.noun() + ", and was taken in its place"));
        }
    }
}
