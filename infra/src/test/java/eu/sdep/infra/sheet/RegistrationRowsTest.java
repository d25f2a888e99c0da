package eu.sdep.infra.sheet;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.api.model.SentRegistration;
import eu.sdep.api.sheet.SheetKind;
import eu.sdep.api.sheet.SheetOptions;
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

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Licence number | mar-24               | registrationNumber
            Licence number | 12-Jan               | registrationNumber
            Licence number | 01. Mrz              | registrationNumber
            Licence number | 7510412345671.0      | registrationNumber
            LAU code       | 8019.0               | municipality
            LAU code       | 28.079               | municipality
            Expiry date    | 25/03/98             | validUntil
            Expiry date    | 2026-12-31T23:00-11  | validUntil
            """)
    void whatASpreadsheetMayHaveChangedIsRefused(String heading, String cell, String column) {
        assertThat(read(SheetFormat.CSV, rowWith(heading, cell)).get(0).item().errors())
                .extracting(error -> error.path().get(0))
                .containsExactly(column);
    }

    @Test
    void quotesOrATextCellVouchForANumber() {
        List<SheetRow<SentRegistration>> rows =
                new ArrayList<>(read(SheetFormat.XLSX, rowWith("Licence number", "MAR-24")));
        rows.addAll(
                read(SheetFormat.CSV, rowWith("Licence number", "\"MAR-24\""), rowWith("Licence number", "VUT-24")));

        assertThat(rows)
                .extracting(row -> valid(row).details().registration())
                .containsExactly("MAR-24", "MAR-24", "VUT-24");
    }

    @ParameterizedTest
    @CsvSource({"25/03/31,2031-03-25", "31/12/2099,2099-12-31", "2026-12-31T12:00Z,2026-12-31"})
    void aDayThatIsNotInDoubtIsTaken(String typed, LocalDate expected) {
        assertThat(valid(read(SheetFormat.CSV, rowWith("Expiry date", typed)).get(0))
                        .validUntil())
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

    private static List<Object> rowWith(String heading, String cell) {
        List<Object> row = new ArrayList<>(row("08019", "", ""));
        row.set(HEADERS.indexOf(heading), cell);
        return row;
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
                        new SheetOptions(
                                Sheets.ZONE, null, null, null, null, SheetKind.REGISTRATIONS, null, null, null))
                .read(read::add);
        return read;
    }

    private static SentRegistration valid(SheetRow<SentRegistration> row) {
        assertThat(row.item().errors()).isEmpty();
        return requireNonNull(row.item().value());
    }
}
