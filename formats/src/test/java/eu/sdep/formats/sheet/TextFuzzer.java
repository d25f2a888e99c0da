package eu.sdep.formats.sheet;

import static eu.sdep.formats.sheet.SampleSheets.utf8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Any bytes as a text file. The last byte chooses the option {@code encoding}. */
public final class TextFuzzer {
    private static final String[] OPTIONS = {"UTF-16", "UTF-32", "windows-1251", "IBM850", "Shift_JIS"};
    private static final String TEXT =
            "sep=;\r\nid;town,url\n=\"007\";\"Łódź\n\"\"a\"\"\";'=1\t\"=HYPERLINK(\"\"a\"\",\"\"b\"\")\"|1.2E+11\n";

    private TextFuzzer() {}

    public static void main(String[] folder) throws IOException {
        Fuzzing.seed(
                folder,
                utf8(TEXT),
                TEXT.getBytes(StandardCharsets.UTF_16),
                TEXT.getBytes(StandardCharsets.UTF_16LE),
                TEXT.getBytes(Charset.forName("windows-1250")),
                "id,town\n1,Αθήνα\n".getBytes(Charset.forName("windows-1253")));
    }

    public static void fuzzerTestOneInput(byte[] input) {
        int option = input.length == 0 ? 0 : input[input.length - 1] - 'a';
        Fuzzing.read(input, option >= 0 && option < OPTIONS.length ? OPTIONS[option] : null);
    }
}
