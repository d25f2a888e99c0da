package eu.sdep.infra.sheet.layout;

import eu.sdep.api.sheet.Mapping;
import eu.sdep.api.sheet.SheetKind;
import eu.sdep.infra.sheet.typed.WordFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Which columns a heading may mean, by {@code headings.txt}. */
final class HeadingRules {
    private record Rule(String columnKey, Claim.Source source, boolean vague, int order) {}

    private static final Map<String, List<Rule>> WHOLE = new HashMap<>();
    private static final Map<String, List<Rule>> BY_WORDS = new HashMap<>();

    static {
        int order = 0;
        for (WordFile.Line line : WordFile.read("headings")) {
            for (String entry : line.entries()) {
                boolean vague = entry.startsWith("?");
                String text = vague ? entry.substring(1) : entry;
                if (line.section().equals("whole")) {
                    WHOLE.computeIfAbsent(Mapping.fold(text), key -> new ArrayList<>())
                            .add(new Rule(line.key(), Claim.Source.WHOLE_HEADING, vague, 0));
                } else {
                    Claim.Source source =
                            line.section().equals("dwelling") ? Claim.Source.NAMES_THE_DWELLING : Claim.Source.WORDS;
                    BY_WORDS.computeIfAbsent(HeadingWords.sorted(Stream.of(text.split(" "))), key -> new ArrayList<>())
                            .add(new Rule(line.key(), source, vague, order++));
                }
            }
        }
    }

    private HeadingRules() {}

    static Stream<Claim> ofWhole(SheetKind kind, int index, String heading) {
        return claims(kind, index, WHOLE.getOrDefault(Mapping.fold(heading), List.of()), false);
    }

    static Stream<Claim> ofWords(SheetKind kind, int index, String words, boolean foreign) {
        return claims(kind, index, BY_WORDS.getOrDefault(words, List.of()), foreign);
    }

    static boolean knows(String words) {
        return BY_WORDS.containsKey(words);
    }

    private static Stream<Claim> claims(SheetKind kind, int index, List<Rule> rules, boolean foreign) {
        return rules.stream()
                .flatMap(rule -> Stream.ofNullable(kind.named(rule.columnKey()))
                        .map(column -> new Claim(
                                index,
                                column,
                                foreign ? Claim.Source.FOREIGN_WORDS : rule.source(),
                                rule.vague(),
                                rule.order())));
    }
}
