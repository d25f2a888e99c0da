package eu.sdep.infra.sheet;

import static eu.sdep.infra.sheet.Sheets.sample;
import static eu.sdep.infra.sheet.Sheets.stays;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.text.DateFormat;
import com.ibm.icu.util.TimeZone;
import com.ibm.icu.util.ULocale;
import eu.sdep.infra.sheet.typed.TypedCountries;
import eu.sdep.infra.sheet.typed.TypedTime;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class LanguagesTest {
    private static final String DWELLING = "https://rentals.example/1;R-1;Mill Lane;8;12345;Eastby";

    static Stream<String[]> sheets() {
        return new String(sample("languages.txt"), UTF_8)
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split("\\|"));
    }

    static Stream<String> languages() {
        return sheets().map(sheet -> sheet[0]);
    }

    @Test
    void thereIsASheetForEachOfficialLanguage() {
        assertThat(languages().distinct()).hasSize(24);
    }

    @ParameterizedTest
    @MethodSource("sheets")
    void aSheetInAnyLanguageGivesTheSameStay(String language, String headings, String cells) {
        String[] typed = cells.split(";");
        String row = String.join(";", "B-4711", DWELLING, typed[0], typed[1], "2", typed[2], typed[3]);

        for (String header : List.of(headings, headings.toUpperCase(Locale.ROOT))) {
            assertThat(stays(header + "\n" + row))
                    .as(language)
                    .containsExactly(
                            "B-4711 cancelled 2026-03-13 2026-04-02 2 [DEU, DEU] R-1 Mill Lane|8|12345|Eastby");
        }
    }

    @ParameterizedTest
    @MethodSource("languages")
    @SuppressWarnings("JavaUtilDate")
    void everyDateThatIcuWritesInWordsIsRead(String language) {
        var random = new Random(language.hashCode());
        for (int round = 0; round < 120; round++) {
            LocalDate day = LocalDate.of(2026, 1 + round % 12, 1 + random.nextInt(28));
            DateFormat format = DateFormat.getDateInstance(
                    List.of(DateFormat.FULL, DateFormat.LONG, DateFormat.MEDIUM).get(random.nextInt(3)),
                    new ULocale(language));
            format.setTimeZone(TimeZone.GMT_ZONE);
            String text =
                    format.format(Date.from(day.atStartOfDay(ZoneOffset.UTC).toInstant()));

            TypedTime typed = TypedTime.parse(text);
            assertThat(typed).as(text).isNotNull();
            assertThat(typed.date(true, Set.of(language))).as(text).isEqualTo(day);
        }
    }

    @ParameterizedTest
    @MethodSource("languages")
    void noCountryIsTakenForAnother(String language) {
        int read = 0;
        for (String region : Locale.getISOCountries()) {
            String name = ULocale.getDisplayCountry("und_" + region, new ULocale(language));
            if (TypedCountries.areKnown(name)) {
                assertThat(TypedCountries.codes(name)).as(name).isEqualTo(TypedCountries.codes(region));
                read++;
            }
        }
        assertThat(read).isGreaterThan(Locale.getISOCountries().length - 6);
    }

    @Test
    void aMonthOfTwoMeaningsFollowsTheOtherMonthsOrTheHeadingsAndIsOtherwiseRefused() {
        String row = "\n" + DWELLING + ";3 listopada 2026;";
        String english = "Link;Registration;Street;House number;Zip;City;Arrival;Departure";

        assertThat(stays(english.replace("Arrival;Departure", "Datum dolaska;Datum odlaska")
                                        .replace(
                                                "Street;House number;Zip;City",
                                                "Ulica;Kućni broj;Poštanski broj;Mjesto")
                                + row + "5 listopada 2026")
                        .get(0))
                .contains("2026-10-03");
        assertThat(stays(english + row + "2 grudnia 2026").get(0)).contains("2026-11-03");
        assertThat(stays(english + row + "2 studenoga 2026").get(0)).contains("2026-10-03");
        assertThat(stays(english + row + "5 listopada 2026").get(0)).contains("two different months");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Vereinigtes Königreich, États-Unis | GBR USA
        Bosnia and Herzegovina             | BIH
        Holland / D                        | NLD D
        D                                  | DEU
        Germany (DE)                       | DEU
        Papua New Guinea; Guinea           | PNG GIN
        Kosovo XK NA N/A                   | XKX XKX NAM N/A
        Czech Republic                     | CZE
        2x DE, 1 Belgien                   | DEU DEU BEL
        német, Italja                      | DEU ITA
        """)
    void countriesAreReadByNameOrCode(String typed, String codes) {
        assertThat(String.join(" ", TypedCountries.codes(typed))).isEqualTo(codes);
    }
}
