package eu.sdep.formats.sheet;

import static eu.sdep.formats.sheet.SampleSheets.cells;
import static eu.sdep.formats.sheet.SampleSheets.failure;
import static eu.sdep.formats.sheet.SampleSheets.rows;
import static eu.sdep.formats.sheet.SampleSheets.zip;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OdsTest {
    private static final String TEXT = "<table:table-cell><text:p>a</text:p></table:table-cell>";

    @Test
    void repeatedEmptyRowsAndCellsCostNothing() throws IOException {
        String empty = """
                <table:table-row table:number-rows-repeated="2000000000">
                <table:table-cell table:number-columns-repeated="2000000000"/></table:table-row>""";
        assertThat(cells(ods(row(TEXT) + empty.repeat(100)))).containsExactly("1: a");
        assertThat(failure(ods(empty.repeat(2) + row(TEXT)))).hasMessageContaining("rows, counting empty ones");
    }

    @Test
    void aFilledCellCannotBeRepeatedPastTheLastColumn() throws IOException {
        String cell = TEXT.replaceFirst(">", " table:number-columns-repeated='2000000000'>");
        assertThat(failure(ods(row(cell)))).hasMessageContaining("256 columns");
    }

    @Test
    void picturesAndTheirTextAreLeftOut() throws IOException {
        String frame = "<office:frame><table:table>" + row(TEXT) + "</table:table><text:p>b</text:p></office:frame>";
        String cell = "<table:table-cell>" + frame + "<text:p>c" + frame + "d</text:p></table:table-cell>";
        assertThat(cells(ods("<table:shapes>" + frame + "</table:shapes>" + row(cell))))
                .containsExactly("1: cd");
    }

    @Test
    void aFormulaWithoutAResultIsAnError() throws IOException {
        String cells = """
                <table:table-cell table:formula="of:=[.B9]"/>
                <table:table-cell table:formula="of:=[.B9]" office:value-type="float" office:value="0"/>
                <table:table-cell table:formula="of:=[.B9]" office:value-type="float" office:value="0">
                <text:p>Err:502</text:p></table:table-cell>""";
        assertThat(cells(ods(row(cells)))).containsExactly("1: #VALUE!|#VALUE!|#VALUE!");
    }

    @Test
    void aPasswordIsNamed() throws IOException {
        String manifest = "<!DOCTYPE manifest SYSTEM 'Manifest.dtd'><manifest><encryption-data/></manifest>";
        assertThat(failure(zip(Map.of("content.xml", "sealed", "META-INF/manifest.xml", manifest))))
                .hasMessageContaining("password");
    }

    @Test
    void aTextDocumentIsNoTable() throws IOException {
        assertThat(failure(zip(Map.of("content.xml", "<content><body><text/></body></content>"))))
                .hasMessageContaining("OpenDocument text");
    }

    private static String row(String cells) {
        return "<table:table-row>" + cells + "</table:table-row>";
    }

    private static byte[] ods(String rows) throws IOException {
        return zip(Map.of("content.xml", """
                <office:document-content xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
                xmlns:table="urn:oasis:names:tc:opendocument:xmlns:table:1.0"
                xmlns:text="urn:oasis:names:tc:opendocument:xmlns:text:1.0"><office:body><office:spreadsheet>
                <table:table>%s</table:table></office:spreadsheet></office:body></office:document-content>""".formatted(rows)));
    }
}
