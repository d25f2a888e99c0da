package eu.sdep.formats.sheet;

import static eu.sdep.formats.sheet.SampleSheets.sample;
import static eu.sdep.formats.sheet.SampleSheets.unzip;
import static eu.sdep.formats.sheet.SampleSheets.utf8;
import static eu.sdep.formats.sheet.SampleSheets.zip;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The XML parts of a workbook, with a NUL between them, which are put in a valid ZIP. Or else the ZIP itself. */
public final class XlsxFuzzer {
    private static final List<String> PARTS = List.of(
            SampleSheets.SHEET,
            "xl/sharedStrings.xml",
            "xl/styles.xml",
            "xl/workbook.xml",
            "xl/worksheets/_rels/sheet1.xml.rels",
            "xl/_rels/workbook.xml.rels",
            "_rels/.rels");

    /** Without namespaces and layout, most changes hit something that is read. */
    private static final String[] SMALL = {
        """
        <w><d><row r="1"><c r="A1" t="s"><v>0</v></c><c s="1"><v>46000.9995</v></c><c s="2"><v>1067</v></c>
        <c t="d"><v>2026-05-04T23:59:16</v></c><c t="b"><v>1</v></c><c t="e"><v>#N/A</v></c></row>
        <row><c t="inlineStr"><is><t>a_x000D_</t></is></c><c><f t="shared" si="0">HYPERLINK("a",B1)</f><v>0</v></c></row>
        <row><c/><c t="str"><f t="shared" si="0"/><v>b</v></c></row></d><sheetCalcPr fullCalcOnLoad="1"/>
        <mergeCell ref="A2:B3"/><hyperlink ref="A1:C2" id="l" location="x"/></w>""",
        "<s><si><r><t>a</t></r><rPh><t>b</t></rPh></si></s>",
        """
        <s><numFmts><numFmt numFmtId="164" formatCode='"D-"00\\-000;@'/></numFmts>
        <cellXfs><xf/><xf numFmtId="14"/><xf numFmtId="164"/></cellXfs></s>""",
        "<w><workbookPr date1904='0'/><sheet name='a' id='s' state='hidden'/><calcPr calcId='1'/></w>",
        "<r><Relationship Id='l' Target='https://rentals.example'/></r>",
        """
        <r><Relationship Id="s" Target="../xl/worksheets/sheet1.xml"/><Relationship Type="/styles" Target="styles.xml"/>
        <Relationship Type="/sharedStrings" Target="/xl/sharedStrings.xml"/></r>""",
        "<r><Relationship Type='/officeDocument' Target='xl/workbook.xml'/></r>"
    };

    private XlsxFuzzer() {}

    public static void main(String[] folder) throws IOException {
        Map<String, String> saved = unzip(sample("libreoffice.xlsx"));
        byte[] small = utf8(String.join("\0", SMALL));
        Fuzzing.seed(
                folder,
                small,
                workbook(small),
                utf8(PARTS.stream().map(part -> saved.getOrDefault(part, "")).collect(Collectors.joining("\0"))));
    }

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        Fuzzing.read(input.length > 0 && input[0] == 'P' ? input : workbook(input), null);
    }

    private static byte[] workbook(byte[] input) throws IOException {
        String[] texts = new String(input, StandardCharsets.UTF_8).split("\0");
        Map<String, String> parts = new TreeMap<>();
        for (int index = 0; index < PARTS.size(); index++) {
            parts.put(PARTS.get(index), index < texts.length ? texts[index] : SMALL[index]);
        }
        return zip(parts);
    }
}
