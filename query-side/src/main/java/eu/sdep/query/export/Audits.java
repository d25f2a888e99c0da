package eu.sdep.query.export;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import eu.sdep.infra.database.Db;
import eu.sdep.query.proof.Checkpoints;
import eu.sdep.query.scope.Scope;
import eu.sdep.verifier.Checkpoint;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.springframework.stereotype.Component;

/** The checks of the whole log that an auditor can ask a server for. Each reads every event, so one runs at a time. */
@Component
public final class Audits {
    private final LogExport export;
    private final Checkpoints checkpoints;
    private final Semaphore turn = new Semaphore(1);

    Audits(Db db, Checkpoints checkpoints) {
        this.export = new LogExport(db);
        this.checkpoints = checkpoints;
    }

    public record Verified(long earlierSize, long size) {}

    public String key() {
        return checkpoints.key().toString();
    }

    /** @throws ProofFailure unless the note is ours, and the log is whole and begins as the note says */
    public Verified verify(Scope scope, String earlierNote) {
        takeTurn(scope);
        try {
            Checkpoint earlier = checkpoints.key().open(earlierNote.strip().replace("\r\n", "\n") + "\n");
            return new Verified(earlier.size(), export.check(List.of(earlier), (position, size) -> {}));
        } finally {
            turn.release();
        }
    }

    public void export(Scope scope, OutputStream target) throws IOException {
        takeTurn(scope);
        try {
            export.write(checkpoints, target, (position, size) -> {});
        } finally {
            turn.release();
        }
    }

    private void takeTurn(Scope scope) {
        scope.requireAuditor();
        if (!turn.tryAcquire()) {
            throw new Refused(Cause.UNAVAILABLE, "The log is being checked for somebody else; try again shortly");
        }
    }
}
