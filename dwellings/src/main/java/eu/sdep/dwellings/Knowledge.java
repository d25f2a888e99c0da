package eu.sdep.dwellings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The words of numbers and addresses in the Member States. They come from data files, to which an operator can add. */
public final class Knowledge {
    private static final List<String> FILES = List.of("numbers", "streets", "flats", "towns");
    private static final int SHORTEST_NAME = 2;

    /** Many names end as a shorter ending does: Lincoln is no "Linco-laan". */
    private static final int SHORTEST_SURE_ENDING = 3;

    public static final String BUILT_IN_TEXT =
            FILES.stream().map(Knowledge::file).collect(joining("\n"));
    public static final Knowledge BUILT_IN = new Knowledge("");

    /** What a word is, as the data files name it. */
    enum Kind {
        LABEL,
        SUFFIX,
        PLACEHOLDER,
        FILLER,
        HOUSE,
        STAIRS,
        FLOOR,
        DOOR,
        ROOM
    }

    /** @param meaning such as {@code street} or {@code square}, in any language */
    record StreetType(String meaning, String language) {}

    private final Map<Kind, Set<String>> words = new EnumMap<>(Kind.class);
    private final Map<String, Set<StreetType>> types = new HashMap<>();
    private final Set<String> endings = new HashSet<>();
    private final Set<List<String>> typesInTwoParts = new HashSet<>();
    private final Set<Set<String>> bilingual = new HashSet<>();
    private final Map<String, String> synonyms = new HashMap<>();
    private final Map<String, String> series = new HashMap<>();
    private final Map<String, List<String>> towns = new HashMap<>();

    /**
     * @param additions more lines in the form of the data files
     * @throws IllegalArgumentException naming a line that cannot be read
     */
    public Knowledge(String additions) {
        (BUILT_IN_TEXT + "\n" + additions.replace("\uFEFF", ""))
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .forEach(this::learn);
    }

    /** Whether the text starts as "Apt 4" or "Floor 2" does. */
    public boolean startsWithAFlat(String text) {
        List<String> start = Words.of(text);
        return start.size() > 1
                && start.get(1).matches("[0-9]+")
                && Flat.kindOf(start.get(0), this).isPresent();
    }

    boolean is(Kind kind, String word) {
        return all(kind).contains(word);
    }

    /** An entry of several words has one space between them. */
    Set<String> all(Kind kind) {
        return words.getOrDefault(kind, Set.of());
    }

    Set<StreetType> typesOf(String word) {
        return types.getOrDefault(word, Set.of());
    }

    /** Where the street's type begins in a word such as {@code goethestrasse}; the word's length if it has none. */
    int startOfEnding(String word) {
        return startOfEnding(word, SHORTEST_SURE_ENDING);
    }

    int startOfEnding(String word, int shortestEnding) {
        return IntStream.rangeClosed(SHORTEST_NAME, word.length() - shortestEnding)
                .filter(at -> endings.contains(word.substring(at)))
                .findFirst()
                .orElse(word.length());
    }

    /** Makes one word of a type that has punctuation inside, such as "V.le" and "B-dul". */
    List<String> withWholeTypes(List<String> words) {
        List<String> whole = new ArrayList<>();
        for (String word : words) {
            int last = whole.size() - 1;
            if (last >= 0 && typesInTwoParts.contains(List.of(whole.get(last), word))) {
                whole.set(last, whole.get(last) + word);
            } else {
                whole.add(word);
            }
        }
        return whole;
    }

    /** Whether one street can have a name in each of these languages. */
    boolean areUsedTogether(String language, String other) {
        return !language.equals(other) && bilingual.contains(Set.of(language, other));
    }

    String usualForm(String word) {
        return synonyms.getOrDefault(word, word);
    }

    String usualSeries(String word) {
        return series.getOrDefault(word, word);
    }

    /** All names of the town, each as one word, with the same one first for each of them. */
    List<String> namesOfTown(String name) {
        return towns.getOrDefault(Words.sound(name), List.of(name));
    }

    private void learn(String line) {
        String[] parts = line.split(":", 2);
        List<String> head = List.of(parts[0].strip().toLowerCase(Locale.ROOT).split("\\s+"));
        List<String> entries = Stream.of(parts[parts.length - 1].split(","))
                .map(String::strip)
                .filter(entry -> !Words.of(entry).isEmpty())
                .toList();
        if (parts.length < 2 || entries.isEmpty() || head.size() != (head.get(0).equals("type") ? 3 : 1)) {
            throw unreadable(line);
        }
        List<String> joined = entries.stream()
                .map(entry -> String.join("", Words.of(entry)))
                .distinct()
                .toList();
        switch (head.get(0)) {
            case "type" -> entries.forEach(entry -> learnType(entry, new StreetType(head.get(1), head.get(2))));
            case "bilingual" -> {
                if (joined.size() != 2) {
                    throw unreadable(line);
                }
                bilingual.add(Set.copyOf(joined));
            }
            case "same" -> learnSynonyms(joined, synonyms);
            case "series" -> learnSynonyms(joined, series);
            case "town" -> learnTown(joined);
            default -> {
                Kind kind = Stream.of(Kind.values())
                        .filter(each -> each.name().equalsIgnoreCase(head.get(0)))
                        .findAny()
                        .orElseThrow(() -> unreadable(line));
                entries.forEach(entry ->
                        words.computeIfAbsent(kind, first -> new HashSet<>()).add(String.join(" ", Words.of(entry))));
            }
        }
    }

    private void learnType(String entry, StreetType type) {
        String word = String.join("", Words.of(entry));
        types.computeIfAbsent(word, first -> new HashSet<>()).add(type);
        if (entry.startsWith("-")) {
            endings.add(word);
        }
        if (Words.of(entry).size() == 2) {
            typesInTwoParts.add(Words.of(entry));
        }
    }

    /** A line may give more forms to a word that is known. */
    private static void learnSynonyms(List<String> forms, Map<String, String> known) {
        String usual = forms.stream()
                .map(known::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(forms.get(0));
        forms.forEach(form -> known.putIfAbsent(form, usual));
    }

    /** A line may give more names to a town that is known. */
    private void learnTown(List<String> names) {
        List<String> all = names.stream()
                .flatMap(name -> namesOfTown(name).stream())
                .distinct()
                .toList();
        all.forEach(name -> towns.put(Words.sound(name), all));
    }

    private static IllegalArgumentException unreadable(String line) {
        return new IllegalArgumentException(
                "the line '" + line + "' is not of the form 'kind: word, word', with a known kind");
    }

    private static String file(String name) {
        try (InputStream text = requireNonNull(Knowledge.class.getResourceAsStream(name + ".txt"))) {
            return new String(text.readAllBytes(), UTF_8).replace("\r", "");
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
