package eu.sdep.infra.sheet;

import static eu.sdep.infra.sheet.Sheets.PLAIN;
import static eu.sdep.infra.sheet.Sheets.SHEET;
import static eu.sdep.infra.sheet.Sheets.ZONE;
import static eu.sdep.infra.sheet.Sheets.edited;
import static eu.sdep.infra.sheet.Sheets.errors;
import static eu.sdep.infra.sheet.Sheets.failure;
import static eu.sdep.infra.sheet.Sheets.records;
import static eu.sdep.infra.sheet.Sheets.rows;
import static eu.sdep.infra.sheet.Sheets.sample;
import static eu.sdep.infra.sheet.Sheets.unzip;
import static eu.sdep.infra.sheet.Sheets.zip;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.api.sheet.Column;
import eu.sdep.api.sheet.SheetOptions;
import eu.sdep.formats.sheet.SheetFormat;
import eu.sdep.formats.sheet.SheetWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WorkbookTest {
    private static final String STRINGS = "xl/sharedStrings.xml";

    @Test
    void datesMayCountFrom1904() throws IOException {
        byte[] file = edited("xl/workbook.xml", "date1904=\"false\"", "date1904=\"1\"");
        assertThat(records(file, PLAIN).get(0).stay().checkIn()).isEqualTo("2030-05-05T13:00:00Z");
    }

    @Test
    void aNumberShownWithLeadingZerosKeepsThem() throws IOException {
        byte[] file = edited("xl/styles.xml", "formatCode=\"General\"", "formatCode=\"000-000\"");
        assertThat(rows(file, PLAIN).get(3).cells().get(Column.POST_CODE.ordinal()))
                .isEqualTo("075-011");
    }

    @Test
    void aFormulaCountsAsItsSavedValueAndIsRefusedWithoutOne() throws IOException {
        String cell = "<c r=\"K2\".*?</c>";
        assertThat(records(edited(SHEET, cell, "<c r=\"K2\"><f>1+1</f><v>2</v></c>"), PLAIN)
                        .get(0)
                        .guests()
                        .count())
                .isEqualTo(2);
        assertThat(errors(rows(edited(SHEET, cell, "<c r=\"K2\"><f>1+1</f></c>"), PLAIN)
                        .get(0)))
                .singleElement()
                .asString()
                .startsWith("numberOfGuests");
    }

    @Test
    void realDatesThatASpreadsheetMayHaveSwappedNeedTheOption() throws IOException {
        Map<String, String> parts = unzip(sample("libreoffice.xlsx"));
        String sheet = requireNonNull(parts.get(SHEET)).replaceAll("<row r=\"[45]\".*?</row>", "");
        parts.put(SHEET, sheet.replaceFirst("<c r=\"N2\".*?</c>", "<c r=\"N2\" t=\"str\"><v>19-5-2026</v></c>"));
        assertThat(failure(zip(parts))).hasMessageContaining("swapped");
        assertThat(records(zip(parts), new SheetOptions(ZONE, null, null, "dmy", null)))
                .hasSize(3);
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
        assertThat(failure(edited(SHEET, "<row", "<a>".repeat(100) + "<row"))).hasMessageContaining("levels");
        assertThat(failure(edited(SHEET, "r=\"N2\"", "r=\"ZZ2\""))).hasMessageContaining("columns");
        assertThat(failure(edited(SHEET, "</sheetData>", " ".repeat(30 << 20) + "</sheetData>")))
                .hasMessageContaining("inflated");
    }

    @Test
    void anUnfinishedWorkbookDoesNotOpen() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        SheetWriter writer = SheetWriter.open(SheetFormat.XLSX, out, List.of("n"));
        IntStream.range(0, 20_000).forEach(n -> writer.row(List.of(n)));
        assertThat(failure(out.toByteArray()).code()).isEqualTo("damaged-file");
    }
}
