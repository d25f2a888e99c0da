package eu.sdep.infra.sheet.typed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import eu.sdep.events.Spelling;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A data file of sections in brackets, with lines such as {@code key: one, two}. */
public final class WordFile {
    /** The official languages of the EU, and Catalan. */
    static final List<String> LANGUAGES =
            List.of("bg ca cs da de el en es et fi fr ga hr hu it lt lv mt nl pl pt ro sk sl sv".split(" "));

    public record Line(String section, String key, List<String> entries) {}

    private WordFile() {}

    public static List<Line> read(String name) {
        List<Line> lines = new ArrayList<>();
        String section = "";
        try (InputStream file = requireNonNull(WordFile.class.getResourceAsStream("/sheet/" + name + ".txt"), name)) {
            for (String line : new String(file.readAllBytes(), UTF_8).lines().toList()) {
                if (line.startsWith("[")) {
                    section = line.substring(1, line.length() - 1);
                } else if (!line.isBlank() && !line.startsWith("#")) {
                    int colon = line.indexOf(": ");
                    lines.add(new Line(
                            section,
                            line.substring(0, colon),
                            List.of(line.substring(colon + 2).split(", "))));
                }
            }
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        return lines;
    }

    /** The entries of one key, each as {@link Spelling#key} gives it. */
    static Set<String> keys(String name, String section, String key) {
        return read(name).stream()
                .filter(line -> line.section().equals(section) && line.key().equals(key))
                .flatMap(line -> line.entries().stream())
                .map(Spelling::key)
                .collect(Collectors.toUnmodifiableSet());
    }

    /** The runs of letters and digits, in lower case and without accents. */
    public static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        var word = new StringBuilder();
        for (char each : (plain(text) + " ").toCharArray()) {
            if (Character.isLetterOrDigit(each)) {
                word.append(each);
            } else if (!word.isEmpty()) {
                words.add(word.toString());
                word.setLength(0);
            }
        }
        return words;
    }

    /** In lower case and without accents. */
    static String plain(String text) {
        var plain = new StringBuilder(text.length());
        for (char each : Spelling.decomposed(text).toCharArray()) {
            if (each < 0x300 || Character.getType(each) != Character.NON_SPACING_MARK) {
                plain.append(each);
            }
        }
        return plain.toString();
    }
}
