package eu.sdep.infra.sheet;

import static eu.sdep.infra.sheet.Sheets.PLAIN;
import static eu.sdep.infra.sheet.Sheets.ZONE;
import static eu.sdep.infra.sheet.Sheets.csv;
import static eu.sdep.infra.sheet.Sheets.failure;
import static eu.sdep.infra.sheet.Sheets.open;
import static eu.sdep.infra.sheet.Sheets.records;
import static eu.sdep.infra.sheet.Sheets.rows;
import static eu.sdep.infra.sheet.Sheets.sample;
import static eu.sdep.infra.sheet.Sheets.utf8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import eu.sdep.api.error.Refused;
import eu.sdep.api.model.Submission;
import eu.sdep.api.sheet.Column;
import eu.sdep.api.sheet.Heading;
import eu.sdep.api.sheet.SheetOptions;
import eu.sdep.events.Address;
import eu.sdep.events.Dwelling;
import eu.sdep.events.Guests;
import eu.sdep.events.Status;
import eu.sdep.events.Stay;
import eu.sdep.infra.sheet.layout.SheetFailure;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SavedFormsTest {
    private static final String CLEAN = new String(sample("stays.csv"), StandardCharsets.UTF_8);
    private static final List<Submission> STAYS = records(utf8(CLEAN), PLAIN);

    @Test
    void theCleanFileSaysWhatItHolds() {
        Address address = new Address(
                "Molenstraße", 27, "C", null, "3511AB", "'s-Oostdorp", "Molenstraße 27-C, 3511AB 's-Oostdorp");
        assertThat(STAYS)
                .hasSize(5)
                .first()
                .isEqualTo(new Submission(
                        "stay-1",
                        "centre",
                        null,
                        Status.FINISHED,
                        new Stay(Instant.parse("2026-05-04T13:00:00Z"), Instant.parse("2026-05-19T09:00:00Z")),
                        new Guests(2, List.of("NLD", "DEU")),
                        new Dwelling("Café \"De Brug\", loft", "https://rentals.example/1", "R-0001", address)));
        assertThat(STAYS)
                .extracting(stay -> stay.dwelling().address().postCode())
                .containsExactly("3511AB", "1200195", "00625", "75011", "4411ZX");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "windows-1252,false"
    })
    void encodingDelimiterLineEndsTitleAndColumnOrderChangeNothing(String encoding, boolean marked) throws IOException {
        for (char delimiter : ",;\t".toCharArray()) {
            for (String lineEnd : List.of("\n", "\r\n", "\r")) {
                StringBuilder text = new StringBuilder(marked ? "\uFEFF" : "").append("Stays, 2026; all\n\n");
                CSVFormat format = CSVFormat.RFC4180
                        .builder()
                        .setDelimiter(delimiter)
                        .setRecordSeparator("\n\n")
                        .get();
                for (CSVRecord record : CSVParser.parse(CLEAN, CSVFormat.RFC4180)) {
                    List<String> cells = new ArrayList<>(record.toList());
                    Collections.reverse(cells);
                    format.printRecord(text, cells.toArray());
                }
                byte[] file = text.toString().replace("\n", lineEnd).getBytes(Charset.forName(encoding));
                assertThat(records(file, PLAIN)).isEqualTo(STAYS);
                assertThat(rows(file, PLAIN)).extracting(SheetRow::number).containsExactly(5L, 7L, 9L, 11L, 13L);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"libreoffice.xlsx", "libreoffice-1252.csv"})
    void whatLibreOfficeSavedReadsTheSame(String name) {
        assertThat(records(sample(name), PLAIN)).isEqualTo(STAYS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"$3-$2-$1", "$2/$3/$1", "$3.$2.$1", "$1/$2/$3"})
    void oneDateSettlesTheOrderOfAll(String form) {
        assertThat(records(utf8(CLEAN.replaceAll("(202\\d)-0?(\\d+)-0?(\\d+)", form)), PLAIN))
                .isEqualTo(STAYS);
    }

    @Test
    void accentsApartFromTheirLettersAndSpacesThatDoNotBreakReadTheSame() {
        String saved =
                Normalizer.normalize(CLEAN, Normalizer.Form.NFD).replace("Mill Lane", "Mill" + (char) 0xA0 + "Lane");

        assertThat(records(utf8(saved), PLAIN)).isEqualTo(STAYS);
    }

    @Test
    void usualNamesAndCountriesOfTwoLettersReadTheSame() {
        String typed = CLEAN.replace("thoroughfare", " Street ")
                .replace("startDatetime", "Check-in")
                .replace("endDatetime", "CHECK OUT")
                .replace("postCode", "post_code")
                .replace("NLD,DEU", "nl; De")
                .replace("SWE,N/A,N/A", "se/n/a N/A")
                .replace("cancelled", "Cancelled");
        assertThat(records(utf8(typed), PLAIN)).isEqualTo(STAYS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"{\"waar\":\"thoroughfare\",\"Street\":null}", "{\"thoroughfare\":\"Waar\"}"})
    void aMappingNamesWhatIsMissing(String mapping) {
        byte[] file = utf8(CLEAN.replace("thoroughfare", "Waar"));
        assertThat(failure(file)).hasMessageContaining("Missing: thoroughfare.");
        assertThat(failure(file).headings())
                .extracting(Heading::text, Heading::column)
                .contains(tuple("Waar", null), tuple("url", Column.URL));
        assertThat(records(file, new SheetOptions(ZONE, null, mapping, null, null)))
                .isEqualTo(STAYS);
    }

    @Test
    void twoColumnsForOneFieldAreNotChosenBetween() {
        assertThat(failure(utf8(CLEAN.replace("activityName", "URL"))).code()).isEqualTo("duplicate-columns");
    }

    @Test
    void aFileWithoutHeaderShowsNoneOfItsCells() {
        SheetFailure failure = failure(utf8(CLEAN.substring(CLEAN.indexOf('\n') + 1)));
        assertThat(failure.code()).isEqualTo("missing-columns");
        assertThat(failure.headings()).isEmpty();
    }

    @Test
    void datesThatSettleNothingOrDisagreeNeedTheOption() {
        byte[] open = utf8(csv(List.of(Map.of(Column.START, "4-5-2026 15:00"))));
        assertThat(failure(open).code()).isEqualTo("ambiguous-dates");
        assertThat(records(open, new SheetOptions(ZONE, null, null, "mdy", null))
                        .get(0)
                        .stay()
                        .checkIn())
                .isEqualTo("2026-04-05T13:00:00Z");
        assertThat(failure(utf8(csv(List.of(Map.of(Column.START, "13-5-2026"), Map.of(Column.START, "5-13-2026"))))))
                .hasMessageContaining("Row 2")
                .hasMessageContaining("row 3");
    }

    @Test
    void anEmptyFileOrOneThatBreaksHalfWayIsRefusedWhenOpened() {
        assertThat(failure(new byte[0])).hasMessageContaining("empty");
        assertThat(failure(utf8(CLEAN + "stay-6,\"open"))).hasMessageContaining("Row 7 has a quote");
        assertThat(failure(utf8(CLEAN + "\"" + "x".repeat(300_000))).code()).isEqualTo("too-large");
        assertThat(failure(utf8(CLEAN + ",".repeat(300) + "x"))).hasMessageContaining("256 columns");
    }

    @Test
    void theOptionEncodingReachesTheReader() {
        byte[] file = csv(List.of(Map.of(Column.POST_NAME, "Tromsø"))).getBytes(Charset.forName("windows-1252"));
        assertThat(failure(file).code()).isEqualTo("ambiguous-encoding");
        assertThat(records(file, new SheetOptions(ZONE, null, null, null, "windows-1252"))
                        .get(0)
                        .dwelling()
                        .address()
                        .town())
                .isEqualTo("Tromsø");
    }

    @Test
    void aBadOptionIsRefusedByName() {
        assertThatThrownBy(() -> new SheetOptions(ZONE, "a b", null, null, null))
                .isInstanceOf(Refused.class)
                .hasMessageStartingWith("areaId");
        assertThatThrownBy(() -> new SheetOptions(ZONE, null, "{\"a\":\"b\"}", null, null).checked())
                .hasMessageStartingWith("mapping");
        assertThatThrownBy(() -> new SheetOptions(ZONE, null, "[", null, null).checked())
                .hasMessageStartingWith("mapping");
        assertThatThrownBy(() -> new SheetOptions(ZONE, null, null, "ymd", null))
                .hasMessageStartingWith("dateOrder");
        assertThatThrownBy(() -> new SheetOptions(ZONE, null, null, null, "no such"))
                .hasMessageStartingWith("encoding");
    }

    @Test
    void theConsumersExceptionPassesThrough() {
        UncheckedIOException own = new UncheckedIOException(new IOException("full"));
        assertThatThrownBy(() -> open(utf8(CLEAN), PLAIN).read(row -> {
                    throw own;
                }))
                .isSameAs(own);
    }
}
