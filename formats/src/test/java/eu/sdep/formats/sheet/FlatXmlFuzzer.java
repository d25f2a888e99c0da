package eu.sdep.formats.sheet;

import static eu.sdep.formats.sheet.SampleSheets.sample;

import java.io.IOException;

/** A workbook that is one XML file: that of Excel 2003, or a flat OpenDocument. */
public final class FlatXmlFuzzer {
    private FlatXmlFuzzer() {}

    public static void main(String[] folder) throws IOException {
        Fuzzing.seed(folder, sample("excel-2003.xml"), sample("kinds.fods"));
    }

    public static void fuzzerTestOneInput(byte[] input) {
        Fuzzing.read(input, null);
    }
}
