package eu.sdep.query.proof;

import static java.util.Comparator.comparingLong;
import static java.util.Objects.requireNonNull;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.FieldError;
import eu.sdep.api.error.Refused;
import eu.sdep.api.input.QueryParameter;
import eu.sdep.api.registry.Receipt;
import eu.sdep.events.StreamId;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.jobs.Jobs;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.infra.log.SealedDetails;
import eu.sdep.query.activity.ActivityKind;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.readmodel.Query;
import eu.sdep.query.scope.Scope;
import eu.sdep.query.versions.VersionRows;
import eu.sdep.verifier.Checkpoint;
import eu.sdep.verifier.Merkle;
import eu.sdep.verifier.ProofFailure;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** The questions about the tree, and their answers. */
@Component
public final class ProofQueries {
    public record CurrentCheckpoint() implements Query<String> {}

    record ProveInclusion(long position, long size) implements Query<List<byte[]>> {}

    record ProveConsistency(long from, long to) implements Query<List<byte[]>> {}

    /** @param version null for the last one that was submitted */
    public record FindReceipt(
            Scope scope, StreamId activity, @Nullable Long version) implements Query<Optional<Receipt>> {}

    /** Receipts in the order of the log, for events that the caller has been found to see. */
    public record ProveEvents(Collection<EventLog.Latest> events) implements Query<List<Receipt>> {}

    /** A checkpoint with one more line, which its signature covers too. */
    public record SignWith(String extension) implements Query<String> {}

    private static final Logger LOG = LoggerFactory.getLogger(ProofQueries.class);

    private final VersionRows rows;
    private final ActivityKind activities;

    private final Db db;
    private final Checkpoints checkpoints;
    private final AtomicReference<String> lastAlarm = new AtomicReference<>("");

    ProofQueries(
            Queries queries, Db db, Checkpoints checkpoints, Jobs jobs, ActivityKind activities, VersionRows rows) {
        this.rows = rows;
        this.activities = activities;

        this.db = db;
        this.checkpoints = checkpoints;
        queries.subscribe(
                CurrentCheckpoint.class,
                loudly((query, now) -> checkpoints.covering(now).note()));
        queries.subscribe(ProveInclusion.class, loudly(this::inclusion));
        queries.subscribe(ProveConsistency.class, loudly(this::consistency));
        queries.subscribe(FindReceipt.class, loudly(this::receipt));
        queries.subscribe(ProveEvents.class, loudly(this::receipts));
        queries.subscribe(SignWith.class, loudly((query, now) -> {
            Checkpoints.Signed signed = checkpoints.covering(now);
            return checkpoints.sign(Checkpoint.claimedBy(signed.note()), List.of(), List.of(query.extension()));
        }));
        // The history is signed even if nobody asks. A log that has not grown gets no new checkpoint.
        jobs.every("sign-checkpoint", Duration.ofHours(1), () -> queries.ask(new CurrentCheckpoint()));
    }

    private <Q, R> Queries.Handler<Q, R> loudly(Queries.Handler<Q, R> handler) {
        return (query, now) -> {
            try {
                return handler.answer(query, now);
            } catch (ProofFailure failure) {
                String alarm = requireNonNull(failure.getMessage());
                // Anyone can ask for a checkpoint, and must not fill the log by repeating it.
                if (!alarm.equals(lastAlarm.getAndSet(alarm))) {
                    LOG.error("{}", alarm, failure.getCause());
                }
                throw new Refused(Cause.UNAVAILABLE, alarm);
            }
        };
    }

    private List<byte[]> inclusion(ProveInclusion query, long now) {
        TreeView view = new TreeView(db);
        requireBetween(QueryParameter.PROOF_SIZE, query.size(), 1, view.size(), "the size of the log");
        requireBetween(QueryParameter.PROOF_POSITION, query.position(), 1, query.size(), "the given size");
        return view.inclusion(query.position() - 1, query.size());
    }

    private List<byte[]> consistency(ProveConsistency query, long now) {
        TreeView view = new TreeView(db);
        requireBetween(QueryParameter.PROOF_TO, query.to(), 0, view.size(), "the size of the log");
        requireBetween(QueryParameter.PROOF_FROM, query.from(), 0, query.to(), "the later size");
        return view.consistency(query.from(), query.to());
    }

    private static void requireBetween(QueryParameter parameter, long value, long least, long most, String bound) {
        if (value < least || value > most) {
            throw Refused.query(FieldError.at(
                    parameter.key(), "value_error", "must be from " + least + " to " + most + ", " + bound));
        }
    }

    private Optional<Receipt> receipt(FindReceipt query, long now) {
        return rows.version(activities, query.scope(), query.activity(), query.version(), now)
                .map(reported ->
                        prove(reported.entry(), reported.sealed(), checkpoints.covering(now), new TreeView(db)));
    }

    private List<Receipt> receipts(ProveEvents query, long now) {
        Checkpoints.Signed signed = checkpoints.covering(now);
        var tree = new TreeView(db);
        return query.events().stream()
                .sorted(comparingLong(event -> event.entry().position()))
                .map(event -> prove(event.entry(), event.details(), signed, tree))
                .toList();
    }

    private static Receipt prove(
            LogEntry entry, @Nullable SealedDetails kept, Checkpoints.Signed signed, TreeView tree) {
        long index = entry.position() - 1;
        List<byte[]> proof = index >= 0 && index < signed.size() ? tree.inclusion(index, signed.size()) : List.of();
        if (!Merkle.provesInclusion(
                proof,
                index,
                Merkle.leafHash(entry.leaf()),
                signed.size(),
                signed.root().bytes())) {
            throw new ProofFailure("The event at position " + entry.position() + " was changed after it was recorded.");
        }

        if (kept != null && !kept.belongsTo(entry)) {
            throw new ProofFailure(
                    "The dwelling details at position " + entry.position() + " were changed after they were recorded.");
        }

        return Receipt.of(
                entry.position(),
                entry.leaf(),
                kept == null ? null : kept.salt(),
                kept == null ? null : kept.details(),
                proof,
                signed.note());
    }
}
