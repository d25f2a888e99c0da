package eu.sdep.infra.threads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class SharedQueryTest {
    @Test
    void anAnswerCoversTheAskersKeysAndNeverComesFromAQueryThatBeganBefore() throws Exception {
        record Seen(long clock, Set<Long> keys) {}
        var clock = new AtomicLong();
        var shared = new SharedQuery<Long, Seen>(keys -> {
            long began = clock.get();
            Thread.yield();
            return new Seen(began, Set.copyOf(keys));
        });
        Callable<Boolean> ask = () -> {
            long asked = clock.incrementAndGet();
            Seen seen = shared.ask(List.of(asked));
            return seen.clock() >= asked && seen.keys().contains(asked);
        };
        ExecutorService threads = Executors.newFixedThreadPool(16);

        for (Future<Boolean> fresh : threads.invokeAll(Collections.nCopies(5000, ask))) {
            assertThat(fresh.get()).isTrue();
        }
        threads.shutdown();
    }

    @Test
    void aFailureEndsOnlyItsOwnRound() {
        var shared = new SharedQuery<String, Integer>(keys -> Integer.parseInt(keys.get(0)));

        assertThatThrownBy(() -> shared.ask(List.of("x"))).isInstanceOf(NumberFormatException.class);
        assertThat(shared.ask(List.of("7"))).isEqualTo(7);
    }
}
