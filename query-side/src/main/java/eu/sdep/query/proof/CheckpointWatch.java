package eu.sdep.query.proof;

import eu.sdep.verifier.ProofFailure;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;

/** Runs on every node, so that all learn what the others have signed and whether that history was lost. */
@Component
final class CheckpointWatch {
    private static final Logger LOG = LoggerFactory.getLogger(CheckpointWatch.class);

    private final Checkpoints checkpoints;
    private boolean wasLost;

    CheckpointWatch(Checkpoints checkpoints) {
        this.checkpoints = checkpoints;
    }

    @Scheduled(fixedDelay = 10, timeUnit = TimeUnit.SECONDS)
    void look() {
        try {
            boolean lost = checkpoints.findLostHistory();
            if (lost && !wasLost) {
                LOG.error(
                        "The log contradicts a signed checkpoint: history was changed or lost. Nothing is signed until"
                                + " the right database is back, or SDEP_LOG_ORIGIN names a new origin.");
            }
            wasLost = lost;
        } catch (DataAccessException | TransactionException | ProofFailure failure) {
            // The next request for a checkpoint meets the same failure and reports it.
            LOG.debug("The log could not be compared with its checkpoints", failure);
        }
    }
}
