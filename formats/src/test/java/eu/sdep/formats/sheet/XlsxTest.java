package eu.sdep.formats.sheet;

import static eu.sdep.formats.sheet.SampleSheets.SHEET;
import static eu.sdep.formats.sheet.SampleSheets.edited;
import static eu.sdep.formats.sheet.SampleSheets.failure;
import static eu.sdep.formats.sheet.SampleSheets.rows;
import static eu.sdep.formats.sheet.SampleSheets.unzip;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.io.function.Uncheck;
import org.junit.jupiter.api.Test;

class XlsxTest {
    private static final String STRINGS = "xl/sharedStrings.xml";

    @Test
    void rowsPastASheetsEndGoToTheNext() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        XlsxSink sink = new XlsxSink(out, List.of("heading"), 3);
        for (String text : List.of("first", "second", "third")) {
            sink.row(List.of(text));
        }
        sink.finish();
        Map<String, String> parts = unzip(out.toByteArray());
        assertThat(parts.get(SHEET)).contains("heading", "first", "second").doesNotContain("third");
        assertThat(parts.get("xl/worksheets/sheet2.xml")).contains("heading", "third");
    }

    @Test
    void aDtdIsRefused() throws IOException {
        assertThat(failure(edited(STRINGS, "<sst", "<!DOCTYPE sst [<!ENTITY a \"b\">]><sst")))
                .hasMessageContaining("DTD");
    }

    @Test
    void whatWouldFillTheMemoryIsRefused() throws IOException {
        assertThat(failure(edited(STRINGS, "Eastby", "x".repeat(40_000)))).hasMessageContaining("A cell");
        assertThat(failure(edited(SHEET, "<row", "<!--" + "x".repeat(2 << 20) + "--><row")))
                .hasMessageContaining("A tag");
        assertThat(failure(edited(SHEET, "<row", "<x a='' b='' c='' d='' e='" + "x".repeat(300_000) + "'/><row")))
                .hasMessageContaining("An attribute");
        assertThat(failure(edited(SHEET, "<row", "<a>".repeat(100) + "<row"))).hasMessageContaining("levels");
        assertThat(failure(edited(SHEET, "r=\"N2\"", "r=\"ZZ2\""))).hasMessageContaining("columns");
        assertThat(failure(edited(SHEET, "</sheetData>", " ".repeat(30 << 20) + "</sheetData>")))
                .hasMessageContaining("inflated");
    }

    @Test
    void anUnfinishedWorkbookDoesNotOpen() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        SheetWriter writer = SheetWriter.open(SheetFormat.XLSX, out, List.of("n"));
        IntStream.range(0, 20_000).forEach(n -> Uncheck.run(() -> writer.row(List.of(n))));
        assertThat(failure(out.toByteArray()).code()).isEqualTo("damaged-file");
    }

    @Test
    void datesMayCountFrom1904() throws IOException {
        byte[] file = edited("xl/workbook.xml", "date1904=\"false\"", "date1904=\"1\"");
        assertThat(rows(file, null).get(1)).anyMatch(cell -> cell.startsWith("2030-05-05T15:00"));
    }

    @Test
    void aNumberShownWithLeadingZerosKeepsThem() throws IOException {
        byte[] file = edited("xl/styles.xml", "formatCode=\"General\"", "formatCode=\"000-000\"");
        assertThat(rows(file, null).get(4)).contains("075-011");
    }
}
