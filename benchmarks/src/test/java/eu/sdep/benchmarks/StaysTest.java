package eu.sdep.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

class StaysTest {
    @Test
    void theExpectedCountIsTheNumberOfDifferentIdsAndNoBatchRepeatsOne() {
        Set<String> seen = new HashSet<>();
        for (int first = 0; first < 30_000; first += 1000) {
            List<String> ids =
                    JsonMapper.shared().readTree(Stays.batch(1, first, 1000)).findValuesAsString("activityId");
            seen.addAll(ids);

            assertThat(ids).hasSize(1000).doesNotHaveDuplicates();
            assertThat((long) seen.size()).isEqualTo(Stays.distinct(first + 1000));
        }
    }

    @Test
    void authoritiesAreOfVeryUnequalSize() {
        Map<Integer, Long> sizes = LongStream.range(0, 120_000)
                .mapToObj(Stays::authority)
                .collect(Collectors.groupingBy(authority -> authority, Collectors.counting()));

        assertThat(sizes.keySet())
                .allMatch(authority -> authority >= 0 && authority < Stays.AUTHORITIES)
                .hasSizeGreaterThan(280);
        assertThat(sizes.get(0)).isGreaterThan(50 * Collections.min(sizes.values()));
    }
}
