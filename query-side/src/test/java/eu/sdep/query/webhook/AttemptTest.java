package eu.sdep.query.webhook;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AttemptTest {
    @Test
    void thePauseDoublesFromASecondToAnHour() {
        assertThat(Stream.of(1, 2, 3, 12, 13, 65, Integer.MAX_VALUE).map(failures -> secondsAfter("", failures)))
                .containsExactly(1L, 2L, 4L, 2048L, 3600L, 3600L, 3600L);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            120                            | 120
            ' 0120 '                       | 120
            7200                           | 7200
            86401                          | 86400
            99999999999999999999999999     | 86400
            Fri, 31 Dec 9999 23:59:59 GMT  | 86400
            Sun Nov  6 08:49:37 2095       | 86400
            """)
    void aReceiverGetsThePauseThatItAsksForUpToADay(String retryAfter, long seconds) {
        assertThat(secondsAfter(retryAfter, 1)).isEqualTo(seconds);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"EEE, dd MMM yyyy HH:mm:ss 'GMT'", "EEEE, dd-MMM-yy HH:mm:ss 'GMT'", "EEE MMM ppd HH:mm:ss yyyy"
            })
    void aDateMayHaveAnyFormOfRfc9110(String form) {
        String date = DateTimeFormatter.ofPattern(form, Locale.US)
                .format(ZonedDateTime.now(ZoneOffset.UTC).plusHours(5));
        assertThat(secondsAfter(date, 1))
                .isBetween(Duration.ofHours(4).toSeconds(), Duration.ofHours(5).toSeconds());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0",
                "3",
                "-120",
                "1e9",
                "NaN",
                "soon",
                "\u0661\u0662\u0660",
                "Sun, 06 Nov 1994 08:49:37 GMT",
                "Mon, 99 Foo 2999 25:61:61 GMT"
            })
    void aShorterOrUnreadablePauseLeavesTheBackOff(String retryAfter) {
        assertThat(secondsAfter(retryAfter, 4)).isEqualTo(8);
    }

    private static long secondsAfter(String retryAfter, int failures) {
        return Attempt.answered(429, retryAfter, Duration.ZERO)
                .pauseAfter(failures)
                .toSeconds();
    }
}
