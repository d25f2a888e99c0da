package eu.sdep.formats.sheet;

import static eu.sdep.formats.sheet.SampleSheets.cells;
import static eu.sdep.formats.sheet.SampleSheets.failure;
import static eu.sdep.formats.sheet.SampleSheets.rows;
import static eu.sdep.formats.sheet.SampleSheets.utf8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.hssf.usermodel.HSSFHyperlink;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.junit.jupiter.api.Test;

/** What other programs than LibreOffice write. */
class XlsTest {
    @Test
    void aZeroIsAnErrorUntilSomeFormulaOfItsSheetHasAResult() throws IOException {
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            HSSFRow row = book.createSheet().createRow(0);
            row.createCell(0).setCellFormula("B9");
            row.createCell(1).setCellFormula("1+1");
            row.createCell(2).setCellFormula("HYPERLINK(\"https://rentals.example/1\",\"View\")");
            assertThat(cells(saved(book))).containsExactly("1: #VALUE!|#VALUE!|View <https://rentals.example/1>");
            row.getCell(1).setCellValue(2);
            assertThat(cells(saved(book)).get(0)).startsWith("1: NUMBER 0|NUMBER 2|");
        }
    }

    @Test
    void aLinkMayCoverARange() throws IOException {
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            HSSFSheet sheet = book.createSheet();
            IntStream.range(0, 3).forEach(n -> sheet.createRow(n).createCell(0).setCellValue("View"));
            HSSFHyperlink link = book.getCreationHelper().createHyperlink(HyperlinkType.URL);
            link.setAddress("https://rentals.example/1");
            sheet.getRow(0).getCell(0).setHyperlink(link);
            link.setLastRow(1);
            assertThat(cells(saved(book)))
                    .containsExactly(
                            "1: View <https://rentals.example/1>", "2: View <https://rentals.example/1>", "3: View");
        }
    }

    @Test
    void textsGoOnPastTheEndOfARecord() throws IOException {
        List<String> texts = IntStream.range(0, 50)
                .mapToObj(n -> n + (n % 2 == 0 ? "é" : "ł").repeat(999))
                .toList();
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            HSSFRow row = book.createSheet().createRow(0);
            texts.forEach(text -> row.createCell(texts.indexOf(text)).setCellValue(text));
            assertThat(rows(saved(book), null)).containsExactly(texts);
        }
    }

    @Test
    void excel95HasACodePageAndMayCountFrom1904AndSaveItsCellsInAnyOrder() throws IOException {
        assertThat(cells(container("Book", excel95()))).containsExactly("1: Łódź|DATE 1904-01-03T00:00:00", "2: Brno");
    }

    @Test
    void aPasswordIsNamed() throws IOException {
        byte[] sealed = join(record(0x809, 0x600, 5), record(0x2F, 1), record(0x0A));
        assertThat(failure(container("Workbook", sealed))).hasMessageContaining("password");
        assertThat(failure(container("EncryptedPackage", sealed))).hasMessageContaining("password");
    }

    @Test
    void otherFilesOfOfficeAreNamed() throws IOException {
        assertThat(failure(container("WordDocument", utf8("text")))).hasMessageContaining("not a workbook");
        assertThat(failure(record(0x809, 0, 0x10, 0, 0))).hasMessageContaining("Excel 4");
    }

    static byte[] excel95() {
        Charset central = Charset.forName("windows-1250");
        return join(
                record(0x809, 0x500, 5), // the workbook begins
                record(0x42, 1250),
                record(0x22, 1), // days count from 1904
                record(0xE0, 0, 14), // style 0 is a date
                record(0x85, 0, 0, 0, 1 | 'S' << 8), // a sheet named S
                record(0x0A),
                record(0x809, 0x500, 0x10), // the sheet begins
                record(0x204, 1, 0, 0, 4, "Brno".getBytes(central)),
                record(0x27E, 0, 1, 0, 2 << 2 | 2, 0), // the whole number 2
                record(0x204, 0, 0, 0, 4, "Łódź".getBytes(central)),
                record(0x0A));
    }

    static byte[] container(String name, byte[] stream) throws IOException {
        try (POIFSFileSystem container = new POIFSFileSystem()) {
            container.createDocument(new ByteArrayInputStream(stream), name);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            container.writeFilesystem(out);
            return out.toByteArray();
        }
    }

    private static byte[] saved(HSSFWorkbook book) throws IOException {
        return container("Workbook", book.getBytes());
    }

    /** A number takes two bytes. */
    private static byte[] record(int type, Object... fields) {
        ByteBuffer record =
                ByteBuffer.allocate(64).order(ByteOrder.LITTLE_ENDIAN).putInt(type);
        for (Object field : fields) {
            if (field instanceof byte[] bytes) {
                record.put(bytes);
            } else {
                record.putShort(((Integer) field).shortValue());
            }
        }
        return Arrays.copyOf(record.putShort(2, (short) (record.position() - 4)).array(), record.position());
    }

    private static byte[] join(byte[]... records) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Arrays.stream(records).forEach(out::writeBytes);
        return out.toByteArray();
    }
}
