package eu.sdep.query.webhook;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AttemptTest {
    @Test
    void thePauseDoublesFromASecondToAnHour() {
        assertThat(Stream.of(1, 2, 3, 12, 13, 65, Integer.MAX_VALUE)
                        .map(failures -> Attempt.pauseAfter(failures).toSeconds()))
                .containsExactly(1L, 2L, 4L, 2048L, 3600L, 3600L, 3600L);
    }
}
