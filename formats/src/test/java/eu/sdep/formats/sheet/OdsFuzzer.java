package eu.sdep.formats.sheet;

import static eu.sdep.formats.sheet.SampleSheets.sample;
import static eu.sdep.formats.sheet.SampleSheets.utf8;
import static eu.sdep.formats.sheet.SampleSheets.zip;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** The content of an OpenDocument spreadsheet, which is put in a valid ZIP. */
public final class OdsFuzzer {
    private OdsFuzzer() {}

    public static void main(String[] folder) throws IOException {
        Fuzzing.seed(folder, sample("kinds.fods"), utf8("""
                <d xmlns:o="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
                xmlns="urn:oasis:names:tc:opendocument:xmlns:text:1.0"><b><spreadsheet><null-date date-value="1904"/>
                <table name="a"><table-row number-rows-repeated="2">
                <table-cell number-rows-spanned="3" number-columns-repeated="2"><p>a<s c="2"/><a href="b">c</a></p></table-cell>
                <table-cell o:value-type="date" o:date-value="2026-05-04T23:59:16.5"/>
                <table-cell o:value-type="time" o:time-value="PT15H30M"/>
                <table-cell o:value-type="float" o:value="42" formula='of:=HYPERLINK("a";1)'><p>N-0042</p></table-cell>
                </table-row></table></spreadsheet></b></d>"""));
    }

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        Fuzzing.read(zip(Map.of("content.xml", new String(input, StandardCharsets.UTF_8))), null);
    }
}
