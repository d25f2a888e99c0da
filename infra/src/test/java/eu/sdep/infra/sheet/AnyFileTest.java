package eu.sdep.infra.sheet;

import static eu.sdep.infra.sheet.Sheets.PLAIN;
import static eu.sdep.infra.sheet.Sheets.SHEET;
import static eu.sdep.infra.sheet.Sheets.open;
import static eu.sdep.infra.sheet.Sheets.sample;
import static eu.sdep.infra.sheet.Sheets.unzip;
import static eu.sdep.infra.sheet.Sheets.utf8;
import static eu.sdep.infra.sheet.Sheets.zip;
import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.api.model.Submission;
import eu.sdep.infra.sheet.layout.SheetFailure;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A damaged file gives rows or a refusal, and one that opened reads to its end. */
class AnyFileTest {
    private static final int ROUNDS = Integer.getInteger("sdep.fuzz.rounds", 600);
    private static final List<String> PIECES = List.of(
            "\"",
            ",",
            ";",
            "\n",
            "\0",
            "-",
            "9",
            "99999999999",
            "1e999",
            "<",
            "</row>",
            "<c>",
            "&",
            "&#0;",
            "é",
            "_xD800_",
            " t=\"d\"",
            "<!DOCTYPE a [",
            "<![CDATA[",
            ":",
            "/",
            "");

    private final Random random = new Random(2026);
    private final Set<String> outcomes = new HashSet<>();

    @ParameterizedTest
    @ValueSource(strings = {"stays.csv", "libreoffice-1252.csv", "libreoffice.xlsx"})
    void anyBytes(String name) {
        byte[] sample = sample(name);
        for (int round = 0; round < ROUNDS; round++) {
            byte[] file = Arrays.copyOf(sample, round % 10 == 0 ? 1 + random.nextInt(sample.length) : sample.length);
            random.ints(1 + random.nextInt(3), 0, file.length).forEach(at -> file[at] = (byte) random.nextInt(256));
            read(file);
        }
        assertThat(outcomes).contains("valid", "damaged-file");
    }

    @Test
    void anyText() {
        for (int round = 0; round < ROUNDS; round++) {
            read(utf8(damage(new String(sample("stays.csv"), StandardCharsets.UTF_8))));
        }
        assertThat(outcomes).contains("valid", "invalid", "missing-columns");
    }

    @Test
    void anyXml() throws IOException {
        Map<String, String> sample = unzip(sample("libreoffice.xlsx"));
        sample.keySet().removeIf(name -> name.contains("theme") || name.startsWith("docProps"));
        List<String> names = List.copyOf(sample.keySet());
        for (int round = 0; round < ROUNDS; round++) {
            Map<String, String> parts = new TreeMap<>(sample);
            parts.computeIfPresent(
                    random.nextBoolean() ? SHEET : names.get(random.nextInt(names.size())), (name, xml) -> damage(xml));
            read(zip(parts));
        }
        assertThat(outcomes).contains("valid", "damaged-file");
    }

    private String damage(String whole) {
        StringBuilder text = new StringBuilder(whole);
        for (int left = random.nextInt(3); left >= 0; left--) {
            int at = random.nextInt(text.length());
            text.replace(at, at + random.nextInt(3), PIECES.get(random.nextInt(PIECES.size())));
        }
        return text.toString();
    }

    private void read(byte[] file) {
        RecordSheet<Submission> sheet;
        try {
            sheet = open(file, PLAIN);
        } catch (SheetFailure failure) {
            assertThat(failure.getMessage()).endsWith(".").doesNotContain("Mill Lane", "rentals.example", "R-000");
            outcomes.add(failure.code());
            return;
        }
        List<SheetRow<Submission>> rows = new ArrayList<>();
        sheet.read(rows::add);
        assertThat(rows).hasSize((int) sheet.description().rows());
        rows.forEach(row -> outcomes.add(row.item().value() != null ? "valid" : "invalid"));
    }
}
