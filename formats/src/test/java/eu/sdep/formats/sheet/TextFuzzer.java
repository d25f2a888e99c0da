package eu.sdep.formats.sheet;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Any bytes as a text file. */
public final class TextFuzzer {
    private TextFuzzer() {}

    public static void main(String[] folder) throws IOException {
        for (String encoding : List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1250")) {
            Files.write(Path.of(folder[0], encoding), "id,town\n1,\"Łódź\"\n".getBytes(Charset.forName(encoding)));
        }
    }

    public static void fuzzerTestOneInput(byte[] input) {
        try {
            SampleSheets.rows(input, null);
        } catch (UnreadableSheet refused) {
            // A refusal is a right answer.
        }
    }
}
