package eu.sdep.formats.sheet;

import static eu.sdep.formats.sheet.SampleSheets.sample;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;

/** The records of an .xls workbook, which are put in a valid container. Or else the container itself. */
public final class XlsFuzzer {
    private XlsFuzzer() {}

    public static void main(String[] folder) throws IOException {
        byte[] file = sample("kinds.xls");
        try (POIFSFileSystem container = new POIFSFileSystem(new ByteArrayInputStream(file));
                InputStream records = container.createDocumentInputStream("Workbook")) {
            Fuzzing.seed(folder, file, records.readAllBytes(), XlsTest.excel95());
        }
    }

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        Fuzzing.read(input.length == 0 || input[0] == (byte) 0xD0 ? input : XlsTest.container("Workbook", input), null);
    }
}
