package eu.sdep.api.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimestampsTest {
    private static final long SECOND_DAY_OF_YEAR_1 = -62_135_510_400L;
    private static final long LAST_DAY_OF_YEAR_9999 = 253_402_214_400L;

    @ParameterizedTest
    @CsvSource({
        "2026-05-01T10:00:00Z,2026-05-01T10:00:00Z",
        "2026-05-01T10:00:00,2026-05-01T10:00:00Z",
        "2026-05-01,2026-05-01T00:00:00Z",
        "2026-05-01 10:00,2026-05-01T10:00:00Z",
        "2026-05-01t10:00z,2026-05-01T10:00:00Z",
        "2026-05-01T10:00:00+0200,2026-05-01T08:00:00Z",
        "2026-05-01T10:00-23:59,2026-05-02T09:59:00Z",
        "2026-05-01T10:00:00.12Z,2026-05-01T10:00:00.120000Z",
        "2026-05-01T10:00:00.0000019999Z,2026-05-01T10:00:00.000001Z",
        "2028-02-29,2028-02-29T00:00:00Z",
        "1777629600,2026-05-01T10:00:00Z",
        "1777629600.12,2026-05-01T10:00:00.120000Z",
        "1777629600123,2026-05-01T10:00:00.123000Z"
    })
    void everyFormOfTheContractIsRead(String written, String shown) {
        assertThat(Timestamps.format(WrittenTime.parse(written).instant())).isEqualTo(shown);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "2026-05-01T10:00:00+02",
                "20260501T100000Z",
                "2026-02-29",
                "2026-05-01T",
                "2026-05-01T24:00",
                "2026-05-01T10:00:60Z",
                "2026-05-01T10:00:00.Z",
                "2026-05-01T10:00:00Z ",
                "0000-01-01",
                "10000-01-01",
                "9999-12-31T23:00:00-05:00",
                "253402300800000",
                "1e9",
                "1.2.3",
                "NaN",
                "٢٠٢٦-05-01"
            })
    void anyOtherFormIsRefused(String written) {
        assertThat(WrittenTime.parse(written)).isNull();
    }

    @Property(seed = "1028")
    void whatIsWrittenReadsBackAndAgreesWithTheJdk(
            @ForAll @LongRange(min = SECOND_DAY_OF_YEAR_1, max = LAST_DAY_OF_YEAR_9999) long second,
            @ForAll @IntRange(max = 999_999) int micros,
            @ForAll @IntRange(min = -1080, max = 1080) int offsetMinutes) {
        Instant instant = Instant.ofEpochSecond(second, micros * 1000L);
        String ours = Timestamps.format(instant);
        String theJdks = DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(
                instant.atOffset(ZoneOffset.ofTotalSeconds(offsetMinutes * 60)));

        assertThat(Instant.parse(ours)).isEqualTo(instant);
        assertThat(ours).hasSize(micros == 0 ? 20 : 27);
        assertThat(WrittenTime.parse(ours).instant()).isEqualTo(instant);
        assertThat(WrittenTime.parse(theJdks)).isEqualTo(new WrittenTime(instant, offsetMinutes * 60, null));
    }
}
