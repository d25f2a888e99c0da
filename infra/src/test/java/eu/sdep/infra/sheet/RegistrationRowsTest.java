package eu.sdep.infra.sheet;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.api.model.SentRegistration;
import eu.sdep.events.RegistrationEvent.LetAs;
import eu.sdep.events.RegistrationEvent.Standing;
import eu.sdep.formats.sheet.SheetFormat;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegistrationRowsTest {
    private static final List<String> HEADERS = List.of(
            "Licence number",
            "Street",
            "Zip",
            "City",
            "LAU code",
            "Primary residence",
            "Expiry date",
            "Status",
            "Let as");

    @ParameterizedTest
    @CsvSource({
        "yes,true",
        "Ja,true",
        "1,true",
        "TRUE,true",
        "Sí,true",
        "ΝΑΙ,true",
        "nee,false",
        "0,false",
        "Não,false",
        "ne,false"
    })
    void yesAndNoAreReadAsPeopleTypeThem(String typed, boolean expected) {
        assertThat(valid(read(SheetFormat.CSV, row("08019", typed, "")).get(0)).mainResidence())
                .isEqualTo(expected);
    }

    @Test
    void daysFollowTheOrderOfTheFileAndChoicesIgnoreCase() {
        SentRegistration first =
                valid(read(SheetFormat.CSV, row("08019", "", "5/4/2030"), row("08019", "", "5/14/2030 23:30"))
                        .get(0));

        assertThat(first.validUntil()).isEqualTo(LocalDate.of(2030, 5, 4));
        assertThat(first.status()).isEqualTo(Standing.SUSPENDED);
        assertThat(first.letAs()).isEqualTo(LetAs.ROOMS);
        assertThat(first.municipality()).isEqualTo("08019");
        assertThat(first.mainResidence()).isNull();
    }

    @Test
    void aValueThatCannotBeKnownIsRefusedByItsColumn() {
        List<SheetRow<SentRegistration>> csv =
                read(SheetFormat.CSV, row("8019", "perhaps", "soon"), row("28079", "", ""), row("\"8019\"", "", ""));
        List<SheetRow<SentRegistration>> workbook = read(SheetFormat.XLSX, row(8019, "", ""), row("8019", "", ""));

        assertThat(csv.get(0).item().errors())
                .extracting(error -> error.path().get(0))
                .containsExactlyInAnyOrder("municipality", "mainResidence", "validUntil");
        assertThat(valid(csv.get(1)).municipality()).isEqualTo("28079");
        assertThat(valid(csv.get(2)).municipality()).isEqualTo("8019");
        assertThat(workbook.get(0).item().errors().toString()).contains("leading zero");
        assertThat(valid(workbook.get(1)).municipality()).isEqualTo("8019");
    }

    private static List<Object> row(Object municipality, String mainResidence, String validUntil) {
        return List.of(
                "R-1", "Mill Lane", "4411 ZX", "Eastby", municipality, mainResidence, validUntil, "Suspended", "Rooms");
    }

    @SafeVarargs
    private static List<SheetRow<SentRegistration>> read(SheetFormat format, List<Object>... rows) {
        List<List<Object>> cells = new ArrayList<>();
        for (List<Object> row : rows) {
            cells.add(row);
        }
        List<SheetRow<SentRegistration>> read = new ArrayList<>();
        RecordSheet.open(
                        RegistrationColumns.FORM,
                        new SeekableInMemoryByteChannel(Sheets.write(format, HEADERS, cells)),
                        Sheets.PLAIN)
                .read(read::add);
        return read;
    }

    private static SentRegistration valid(SheetRow<SentRegistration> row) {
        assertThat(row.item().errors()).isEmpty();
        return requireNonNull(row.item().value());
    }
}
