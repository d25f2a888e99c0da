package eu.sdep.dwellings;

import static eu.sdep.dwellings.Spellings.ELSEWHERE;
import static eu.sdep.dwellings.Spellings.HOME;
import static eu.sdep.dwellings.Spellings.address;
import static eu.sdep.dwellings.Spellings.link;
import static eu.sdep.dwellings.Spellings.registered;
import static eu.sdep.dwellings.Spellings.spelling;
import static eu.sdep.dwellings.Spellings.stay;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.events.Address;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each property is tried on seeded inputs, so that a failure can be repeated. */
class LinkerPropertiesTest {
    private static final List<String> NUMBERS = List.of(
            "R-1041",
            "r 1041",
            "R-01041",
            "1041",
            "R-1041-A",
            "R-1041-B",
            "R-104-1",
            "R-104",
            "R-1041-56",
            "Q-1041",
            "12345",
            "R-12345",
            "Exempt",
            "0",
            "");
    private static final List<String> ADDRESSES = List.of(
            HOME,
            "Mill Ln 12",
            "Mill Lane;12;1",
            "Mill Lane;12;2",
            "Mill Lane",
            "Mill Road;12",
            "Mill Lane;12;;9000",
            ELSEWHERE);
    private static final List<String> ODD_PIECES = List.of(
            "", " ", "-", ".", ",", "/", ":", "#", "(", ")", "$", "\\", "\n", "\0", "°", "№", "0", "00", "1", "12",
            "2024", ".0", "1.5e", "E+99", "a", "c", "st", "bis", "s/n", "de", "straße", "g.", "v.le", "piso", "apt",
            "AL", "CIN", "exempt", "😀", "\uD83D", "\u0301", "\u200B", "İ", "ß", "ﬃ", "½", "Ⅳ", "１２", "٣", "Οδός", "ъ",
            "ь", "東京", "شارع", "רחוב", "ถนน", "ﷺ");

    @Test
    void theOrderOfArrivalDoesNotMatter() {
        var random = new Random(1);
        inputs().forEach(spellings -> {
            List<DwellingSpelling> shuffled = new ArrayList<>(spellings);
            Collections.shuffle(shuffled, random);
            assertThat(Linker.link(shuffled)).isEqualTo(Linker.link(spellings));
        });
    }

    /** The store links only what it finds through links and real numbers, and must get what a rebuild gets. */
    @Test
    void spellingsThatShareNoLinkDoNotAffectEachOther() {
        inputs().forEach(spellings -> {
            var connected = new Groups<>(spellings);
            Map<String, DwellingSpelling> first = new HashMap<>();
            for (DwellingSpelling spelling : spellings) {
                Stream<String> number = spelling.hasRealNumber()
                        ? Stream.of(ParsedNumber.key(spelling.text().number()))
                        : Stream.empty();
                Stream.concat(number, spelling.links().stream().map(Object::toString))
                        .forEach(link -> connected.join(first.computeIfAbsent(link, unseen -> spelling), spelling));
            }
            assertThat(connected.all().stream()
                            .flatMap(part -> Linker.link(part).stream())
                            .collect(toSet()))
                    .isEqualTo(Set.copyOf(Linker.link(spellings)));
        });
    }

    @Test
    void noDwellingHasTwoRegistrations() {
        inputs().flatMap(spellings -> Linker.link(spellings).stream())
                .forEach(linked -> assertThat(linked.spellings())
                        .filteredOn(DwellingSpelling::isRegistered)
                        .hasSizeLessThan(2));
    }

    @Test
    void noTextIsTooOdd() {
        var random = new Random(2);
        for (int round = 0; round < 1_000; round++) {
            List<String> texts = Stream.generate(() -> oddText(random)).limit(4).toList();
            List<DwellingSpelling> spellings = new ArrayList<>();
            for (int key = 0; key < 4; key++) {
                var address = new Address(
                        pick(texts, random),
                        random.nextBoolean() ? null : random.nextInt(3) - 1,
                        pick(texts, random),
                        pick(texts, random),
                        pick(texts, random),
                        pick(texts, random),
                        pick(texts, random));
                var text = new DwellingSpelling.Text(pick(texts, random), address, key == 0 ? "r" : null, null);
                spellings.add(new DwellingSpelling(key, text, Knowledge.BUILT_IN));
                assertThat(spellings.get(key).links()).hasSizeBetween(1, 2);
                assertThat(SearchWords.of(address, Knowledge.BUILT_IN)).doesNotContain("");
                SearchWords.terms(Words.of(texts.get(key)), Knowledge.BUILT_IN);
            }
            assertThat(Linker.link(spellings))
                    .flatMap(Linked::spellings)
                    .containsExactlyInAnyOrderElementsOf(spellings);
            assertThat(Linked.differentAddresses(spellings)).isNotEmpty();
        }
    }

    /** Generated countries, and small crowds of spellings that almost fit each other. */
    private static Stream<List<DwellingSpelling>> inputs() {
        var random = new Random(3);
        Stream<List<DwellingSpelling>> crowds = Stream.generate(() -> Stream.generate(() -> random.nextInt(8) == 0
                        ? registered(pick(NUMBERS, random), pick(ADDRESSES, random))
                        : stay(pick(NUMBERS, random), pick(ADDRESSES, random)))
                .limit(2 + random.nextInt(12))
                .toList());
        return Stream.concat(crowds.limit(400), InventedCountry.ALL.stream().map(LinkerPropertiesTest::generated));
    }

    private static List<DwellingSpelling> generated(InventedCountry country) {
        List<Generator.Sample> samples = Generator.samples(country, 50, 4);
        return IntStream.range(0, samples.size())
                .mapToObj(key -> new DwellingSpelling(key, samples.get(key).text(), Knowledge.BUILT_IN))
                .toList();
    }

    private static String oddText(Random random) {
        var text = new StringBuilder();
        for (int pieces = random.nextInt(10) == 0 ? 128 : random.nextInt(6); pieces > 0; pieces--) {
            text.append(random.nextInt(20) == 0 ? Character.toString(random.nextInt(0x3000)) : pick(ODD_PIECES, random))
                    .append(random.nextBoolean() ? " " : "");
        }
        return text.substring(0, Math.min(text.length(), 128));
    }

    private static String pick(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
