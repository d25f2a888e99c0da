package eu.sdep.formats.sheet;

import static eu.sdep.formats.sheet.SampleSheets.cells;
import static eu.sdep.formats.sheet.SampleSheets.readings;
import static eu.sdep.formats.sheet.SampleSheets.rows;
import static eu.sdep.formats.sheet.SampleSheets.utf8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
    @Test
    void aFormulaThatOnlyHoldsTextIsThatText() {
        assertThat(cells(utf8("=\"08001\",\"=\"\"007\"\"\",=\"\",=\"a\"&\"b\",=\"a\"\"b\"")))
                .containsExactly("1: 08001|007||UNTYPED =\"a\"&\"b\"|a\"b");
    }

    @Test
    void aLinkFormulaGivesItsLink() {
        assertThat(cells(utf8("\"=HYPERLINK(\"\"https://rentals.example/1\"\";\"\"View\"\")\"")))
                .containsExactly("1: View <https://rentals.example/1>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"CSV", "XLSX"})
    void ourOwnExportReadsBackExactly(SheetFormat format) throws IOException {
        List<String> texts = List.of("=\"08001\"", "'=\"08001\"", "=HYPERLINK(\"https://rentals.example\")");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        SheetWriter.open(format, out, texts).finish();
        assertThat(rows(out.toByteArray(), null)).containsExactly(texts);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sep=;", "\uFEFFsep=;", "\"sep=;\"", "SEP=;;;", "sep=,"})
    void theLineThatNamesTheDelimiterIsNoRow(String hint) {
        Reading semicolons = readings(utf8(hint + "\r\na;b"), null).get(1);
        assertThat(cells(semicolons)).containsExactly("2: UNTYPED a|UNTYPED b");
    }

    @Test
    void aQuoteWithinAnUnquotedCellIsText() {
        assertThat(rows(utf8("Villa \"Sol\",a 32\" screen\nnext"), null))
                .containsExactly(List.of("Villa \"Sol\"", "a 32\" screen"), List.of("next"));
    }
}
