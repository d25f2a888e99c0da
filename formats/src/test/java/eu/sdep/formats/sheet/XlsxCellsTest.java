package eu.sdep.formats.sheet;

import static eu.sdep.formats.sheet.SampleSheets.cells;
import static eu.sdep.formats.sheet.SampleSheets.failure;
import static eu.sdep.formats.sheet.SampleSheets.readings;
import static eu.sdep.formats.sheet.SampleSheets.rows;
import static eu.sdep.formats.sheet.SampleSheets.sample;
import static eu.sdep.formats.sheet.SampleSheets.unzip;
import static eu.sdep.formats.sheet.SampleSheets.zip;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What other programs than LibreOffice write. */
class XlsxCellsTest {
    private static final String SHEET = SampleSheets.SHEET;
    private static final String FORMULAS = """
            <row><c><f>B9</f><v>0</v></c><c><f>1+1</f><v>2</v></c><c><v>0</v></c><c t="str"><f>B9</f><v></v></c>
            <c><f>B9</f></c><c><f>HYPERLINK("https://rentals.example/1", "A ""loft""\")</f><v>0</v></c></row>""";
    private static final String LOFT = "A \"loft\" <https://rentals.example/1>";

    @ParameterizedTest
    @ValueSource(strings = {"fullCalcOnLoad='1'", "fullCalcOnLoad='true'", "calcId='0'"})
    void aZeroThatNothingCalculatedIsAnError(String mark) throws IOException {
        assertThat(cells(zip(parts("<calcPr " + mark + "/>", FORMULAS, ""))))
                .containsExactly("1: #VALUE!|NUMBER 2|NUMBER 0|#VALUE!|#VALUE!|" + LOFT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"calcId='191029'", "calcId='191028' calcCompleted='0'", "iterateCount='100'", ""})
    void aZeroThatASpreadsheetProgramSavedStays(String mark) throws IOException {
        assertThat(cells(zip(parts("<calcPr " + mark + "/>", FORMULAS, ""))))
                .containsExactly("1: NUMBER 0|NUMBER 2|NUMBER 0||#VALUE!|" + LOFT);
    }

    @Test
    void aSheetMayAskToBeCalculatedByItself() throws IOException {
        assertThat(cells(zip(parts("", FORMULAS, "<sheetCalcPr fullCalcOnLoad='1'/>")))
                        .get(0))
                .startsWith("1: #VALUE!|");
    }

    @Test
    void aLinkFormulaThatWasFilledDownLinksEachCell() throws IOException {
        String rows = """
                <row><c t="str"><f t="shared" si="0">HYPERLINK("https://rentals.example/1",B1)</f><v>a</v></c></row>
                <row><c t="str"><f t="shared" si="0"/><v>b</v></c></row>
                <row><c t="str"><f t="shared" si="1"/><v>c</v></c></row>""";
        assertThat(cells(zip(parts("", rows, ""))))
                .containsExactly("1: a <https://rentals.example/1>", "2: b <https://rentals.example/1>", "3: c");
    }

    @Test
    void aLinkOverARangeYieldsToALinkWithinIt() throws IOException {
        String row = "<row><c t='str'><v>a</v></c><c t='str'><v>b</v></c></row>";
        String links = "<hyperlink ref='B2' id='r2' location='top'/><hyperlink ref='A1:B3' id='r1'/>";
        Map<String, String> parts = parts("", row.repeat(4), links);
        parts.put("xl/worksheets/_rels/sheet1.xml.rels", relations("r1", "", "one", "r2", "", "two"));
        assertThat(cells(zip(parts)))
                .containsExactly("1: a <one>|b <one>", "2: a <one>|b <two#top>", "3: a <one>|b <one>", "4: a|b");
    }

    @Test
    void aMergedCellHidesWhatIsSavedUnderIt() throws IOException {
        String rows = "<row><c><v>1</v></c></row><row><c><v>2</v></c></row><row><c><v>3</v></c></row>";
        assertThat(cells(zip(parts("", rows, "<mergeCell ref='A1:A2'/>"))))
                .containsExactly("1: NUMBER 1", "2: NUMBER 1", "3: NUMBER 3");
    }

    @Test
    void aTimeOfDayHasTheSameDateIn1904AndAsText() throws IOException {
        String row = "<row><c s='1'><v>0.625</v></c><c t='d'><v>15:00:00</v></c><c s='1'><v>2.625</v></c></row>";
        assertThat(cells(zip(parts("<workbookPr date1904='1'/>", row, ""))))
                .containsExactly("1: DATE 1899-12-30T15:00:00|DATE 1899-12-30T15:00:00|DATE 1904-01-03T15:00:00");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            00000;@           | 01067
            [$-816]0000\\-000 | 0001-067
            "D-"00000         | D-01067
            0" guests"        | 1067
            "EUR"0            | 1067
            00/00             | 1067
            """)
    void aMaskIsKeptOnlyWhenItMakesACode(String format, String text) {
        assertThat(NumberStyle.of(format).cell(1067, false).text()).isEqualTo(text);
    }

    @Test
    void thePathOfAPartMayBeWrittenLoosely() throws IOException {
        Map<String, String> parts = parts("", "<row><c><v>1</v></c></row>", "");
        parts.put("XL\\Worksheets\\Sheet1.XML", parts.remove(SHEET));
        parts.put("xl/_rels/workbook.xml.rels", relations("s", "", "..\\xl\\.\\worksheets\\sheet1.xml"));
        assertThat(cells(zip(parts))).containsExactly("1: NUMBER 1");
    }

    @Test
    void aSheetPastALimitDoesNotSpoilTheOthers() throws IOException {
        Map<String, String> parts = unzip(sample("kinds.xlsx"));
        parts.put(SHEET, "<worksheet><sheetData><row><c r='ZZ1'><v>1</v></c></row></sheetData></worksheet>");
        try (Readings readings = readings(zip(parts), null)) {
            assertThatThrownBy(() -> cells(readings.get(0))).hasMessageContaining("256 columns");
            assertThat(cells(readings.get(2))).containsExactly("1: note");
        }
    }

    @Test
    void textsRowsAndLinksBeyondMemoryComeBackFromDisk() throws IOException {
        String filler = "é".repeat(300);
        StringBuilder rows = new StringBuilder();
        StringBuilder strings = new StringBuilder();
        StringBuilder links = new StringBuilder();
        List<String> targets = new ArrayList<>();
        List<String> expected = new ArrayList<>();
        for (int n = 1; n <= 4000; n++) {
            rows.append("<row><c t='s'><v>" + (n - 1) + "</v></c></row>");
            strings.append("<si><t>" + n + filler + "</t></si>");
            links.append("<hyperlink ref='A" + n + "' id='r" + n + "'/>");
            targets.addAll(List.of("r" + n, "", filler + n));
            expected.add(n + ": " + n + filler + " <" + filler + n + ">");
        }
        Map<String, String> parts = parts("", rows.toString(), links.toString());
        parts.put("xl/sharedStrings.xml", "<sst>" + strings + "</sst>");
        parts.put("xl/worksheets/_rels/sheet1.xml.rels", relations(targets.toArray(String[]::new)));
        assertThat(cells(zip(parts))).isEqualTo(expected);
    }

    @Test
    void oneLongTextInManyCellsCannotFillTheDisk() throws IOException {
        Map<String, String> parts = parts("", "<row><c t='s'><v>0</v></c></row>".repeat(1000), "");
        parts.put("xl/sharedStrings.xml", "<sst><si><t>" + "x".repeat(30_000) + "</t></si></sst>");
        assertThat(failure(zip(parts))).hasMessageContaining("bytes in its cells");
    }

    /** Style 1 shows a time. */
    private static Map<String, String> parts(String settings, String rows, String afterRows) {
        return new TreeMap<>(Map.of(
                "_rels/.rels",
                relations("b", "/officeDocument", "xl/workbook.xml"),
                "xl/_rels/workbook.xml.rels",
                relations(
                        "s", "", "/" + SHEET, "y", "/styles", "styles.xml", "t", "/sharedStrings", "sharedStrings.xml"),
                "xl/workbook.xml",
                "<workbook><sheets><sheet name='Stays' id='s'/></sheets>" + settings + "</workbook>",
                "xl/styles.xml",
                "<styleSheet><cellXfs><xf/><xf numFmtId='20'/></cellXfs></styleSheet>",
                SHEET,
                "<worksheet><sheetData>" + rows + "</sheetData>" + afterRows + "</worksheet>"));
    }

    private static String relations(String... idTypeAndTarget) {
        return ("<Relationships>" + "<Relationship Id='%s' Type='%s' Target='%s'/>".repeat(idTypeAndTarget.length / 3)
                        + "</Relationships>")
                .formatted((Object[]) idTypeAndTarget);
    }
}
