package eu.sdep.infra.sheet.typed;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneId;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedValuesTest {
    private static final ZoneId ZONE = ZoneId.of("Europe/Amsterdam");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2026-05-04 15:00   | false | 2026-05-04T15:00+02:00
            4-5-2026 15:00     | true  | 2026-05-04T15:00+02:00
            5/4/26 3:00 PM     | false | 2026-05-04T15:00+02:00
            4 May 2026         | false | 2026-05-04T00:00+02:00
            2026-10-25T02:30Z  | true  | 2026-10-25T02:30Z
            """)
    void aTimeIsReadInTheZoneUnlessItHasAnOffset(String text, boolean dayFirst, String expected) {
        TypedTime typed = TypedTime.parse(text);

        assertThat(typed.on(typed.date(dayFirst, Set.of()), ZONE)).hasToString(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2026-03-29 02:30", "2026-10-25 02:30"})
    void aTimeThatTheClocksSkipOrRepeatIsNotGuessed(String text) {
        TypedTime typed = TypedTime.parse(text);

        assertThat(typed.on(typed.date(true, Set.of()), ZONE)).isNull();
    }

    @ParameterizedTest
    @CsvSource({"27-C,27,C,", "14 bis,14,bis,", "110 - 116,110,,116", "8a-2,8,a,2"})
    void aHouseNumberIsSplit(String text, String number, String letter, String addition) {
        assertThat(HouseNumber.parse(text)).isEqualTo(new HouseNumber(number, letter, addition));
    }

    @Test
    void countriesBecomeCodesOfThreeLetters() {
        assertThat(TypedCountries.codes("nl, DEU; n/a el/XX")).containsExactly("NLD", "DEU", "N/A", "GRC", "XX");
    }
}
