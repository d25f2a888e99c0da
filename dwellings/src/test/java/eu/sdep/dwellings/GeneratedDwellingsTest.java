package eu.sdep.dwellings;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.dwellings.Generator.Sample;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** Holds the matcher against the generator's truth. {@code -Dseed} gives other data, {@code -Dexamples} the misses. */
class GeneratedDwellingsTest {
    private static final String PAIRS = "pairs that belong together";
    private static final String MISSED = "pairs missed";
    private static final String REGISTERED_JOINED = "wrong joins of registered dwellings";
    private static final String NUMBERED_JOINED = "wrong joins of dwellings with real numbers";
    private static final String PLACEHOLDER_JOINED = "wrong joins with a placeholder";
    private static final String ACCUSED = "wrong accusations of a shared number";
    private static final String REAL_MISREAD = "real numbers taken for placeholders";
    private static final String PLACEHOLDER_MISREAD = "placeholders taken for real numbers";

    private final Map<String, Long> figures = new TreeMap<>();

    @Test
    void twentyThousandSpoiledDwellingsAreToldApartAndJoined() {
        for (InventedCountry country : InventedCountry.ALL) {
            measure(country.code(), Generator.samples(country, 2_000, Long.getLong("seed", 1028)));
        }
        double joined = 100.0 - 100.0 * figure(MISSED) / figure(PAIRS);
        System.out.printf("%.2f%% of the pairs joined%n", joined);
        for (String name : List.of(
                "spellings",
                PAIRS,
                MISSED,
                REGISTERED_JOINED,
                NUMBERED_JOINED,
                PLACEHOLDER_JOINED,
                ACCUSED,
                REAL_MISREAD,
                PLACEHOLDER_MISREAD)) {
            System.out.printf("%8d %s%n", figure(name), name);
        }

        assertThat(figure(REGISTERED_JOINED)).isZero();
        assertThat(figure(NUMBERED_JOINED)).isZero();
        assertThat(figure(REAL_MISREAD)).isZero();
        assertThat(joined).isGreaterThanOrEqualTo(98);
    }

    private void measure(String country, List<Sample> samples) {
        List<DwellingSpelling> spellings = new ArrayList<>();
        for (Sample sample : samples) {
            DwellingSpelling spelling = new DwellingSpelling(spellings.size(), sample.text(), Knowledge.BUILT_IN);
            spellings.add(spelling);
            if (spelling.hasRealNumber() == sample.placeholder()) {
                note(sample.placeholder() ? PLACEHOLDER_MISREAD : REAL_MISREAD, country, List.of(sample));
            }
        }
        Map<Sample, Linked> dwellingOf = new HashMap<>();
        for (Linked linked : Linker.link(spellings)) {
            List<Sample> members = samplesOf(linked.spellings(), samples);
            members.forEach(member -> dwellingOf.put(member, linked));
            noteWrongJoins(country, members);
            List<DwellingSpelling> addresses = Linked.differentAddresses(linked.spellings());
            if (!linked.isPlaceholder() && addresses.size() > 1) {
                note(ACCUSED, country, samplesOf(addresses, samples));
            }
        }
        figures.merge("spellings", (long) samples.size(), Long::sum);
        for (List<Sample> same :
                samples.stream().collect(groupingBy(Sample::dwelling)).values()) {
            for (int i = 0; i < same.size(); i++) {
                for (Sample other : same.subList(0, i)) {
                    figures.merge(PAIRS, 1L, Long::sum);
                    if (!dwellingOf.get(same.get(i)).equals(dwellingOf.get(other))) {
                        note(MISSED, country, List.of(same.get(i), other));
                    }
                }
            }
        }
    }

    /** Counts each pair of true dwellings that the matcher made one. */
    private void noteWrongJoins(String country, List<Sample> members) {
        Map<Integer, Sample> first = new TreeMap<>();
        members.forEach(member -> first.putIfAbsent(member.dwelling(), member));
        List<Sample> dwellings = List.copyOf(first.values());
        for (int i = 0; i < dwellings.size(); i++) {
            Sample one = dwellings.get(i);
            for (Sample other : dwellings.subList(0, i)) {
                String unregistered = one.placeholder() || other.placeholder() ? PLACEHOLDER_JOINED : NUMBERED_JOINED;
                note(one.registered() && other.registered() ? REGISTERED_JOINED : unregistered, country, members);
            }
        }
    }

    private static List<Sample> samplesOf(Collection<DwellingSpelling> spellings, List<Sample> samples) {
        return spellings.stream().map(s -> samples.get((int) s.key())).toList();
    }

    private void note(String figure, String country, List<Sample> samples) {
        figures.merge(figure, 1L, Long::sum);
        if (Boolean.getBoolean("examples")) {
            System.out.println(country + " " + figure + ": "
                    + samples.stream().map(GeneratedDwellingsTest::describe).toList());
        }
    }

    private static String describe(Sample sample) {
        return "%d «%s» %s"
                .formatted(
                        sample.dwelling(),
                        sample.text().number(),
                        sample.text().address().oneLine());
    }

    private long figure(String name) {
        return figures.getOrDefault(name, 0L);
    }
}
