package eu.sdep.query.readmodel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class FreshnessTest {
    @Test
    void waitingOnANodeWithoutTheClaimLeavesNothingInMemory() {
        var never = new CompletableFuture<Long>();

        for (int wait = 0; wait < 10; wait++) {
            assertThat(Freshness.awaitBriefly(never)).isZero();
        }

        // The timer's thread may still be clearing the last one away.
        assertThat(never.getNumberOfDependents()).isLessThanOrEqualTo(1);
    }

    @Test
    void progressEndsTheWait() {
        assertThat(Freshness.awaitBriefly(CompletableFuture.completedFuture(7L)))
                .isEqualTo(7);
    }
}
