package eu.sdep.formats.sheet;

import static eu.sdep.formats.sheet.SampleSheets.cells;
import static eu.sdep.formats.sheet.SampleSheets.failure;
import static eu.sdep.formats.sheet.SampleSheets.readings;
import static eu.sdep.formats.sheet.SampleSheets.sample;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One workbook gives the same cells in every format. The files are kinds.fods, as LibreOffice saves it. */
class WorkbookKindsTest {
    @ParameterizedTest
    @ValueSource(strings = {"kinds.xlsx", "kinds.xls", "kinds.ods", "kinds.fods"})
    void everyKindOfCellHasOneMeaning(String name) {
        assertThat(cells(sample(name)))
                .containsExactly(
                        "1: Łódź|two\nlines|a  gap|||08001",
                        "2: NUMBER 2|NUMBER 2.5|NUMBER 0750-011|NUMBER NL-0042|NUMBER -7|TRUE",
                        "3: DATE 2026-05-04T00:00:00|DATE 2026-05-04T15:30:00|DATE 1899-12-30T15:30:00",
                        "4: DATE 2026-05-05T00:00:00|DATE 2026-05-04T23:59:16|DATE 2026-05-04T23:59:00|DATE 2026-05-04T23:59:59",
                        "5: NUMBER 4|NUMBER 0|#DIV/0!|ab||end",
                        "6: View <https://rentals.example/1#photos>|Open <https://rentals.example/2>|Łódź <https://rentals.example/3>|Built|Top",
                        "7: Loft <https://rentals.example/4>||first",
                        "8: Loft <https://rentals.example/4>||second",
                        "10: |same|same",
                        "11: |same|same",
                        "1012: last");
    }

    @ParameterizedTest
    @ValueSource(strings = {"kinds.xlsx", "kinds.xls", "kinds.ods", "kinds.fods"})
    void eachSheetWithDataCanBeReadInAnyOrderAndAgain(String name) {
        try (Readings readings = readings(sample(name), null)) {
            assertThat(readings)
                    .extracting(Reading::sheet, Reading::hidden)
                    .containsExactly(tuple("Stays", false), tuple("Lists", true), tuple("Notes", false));
            assertThat(cells(readings.get(2))).containsExactly("1: note");
            List<String> stays = cells(readings.get(0));
            assertThat(cells(readings.get(1))).containsExactly("1: hidden");
            assertThat(cells(readings.get(0))).hasSize(11).isEqualTo(stays);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"kinds.xlsx", "kinds.xls", "kinds.ods", "kinds.fods", "excel-2003.xml"})
    void aFileThatIsCutOffIsRefused(String name) {
        byte[] whole = sample(name);
        assertThat(failure(Arrays.copyOf(whole, whole.length * 2 / 3)).code()).isEqualTo("damaged-file");
    }

    @Test
    void theXmlOfExcel2003IsRead() {
        try (Readings readings = readings(sample("excel-2003.xml"), null)) {
            assertThat(cells(readings.get(0)))
                    .containsExactly(
                            "1: Köln|NUMBER 01067||View <https://rentals.example/1>",
                            "3: Loft||DATE 2026-05-04T00:00:00|DATE 1899-12-30T15:30:00",
                            "4: Loft||TRUE|#VALUE!|NUMBER 2");
            assertThat(readings.get(1).hidden()).isTrue();
        }
    }
}
