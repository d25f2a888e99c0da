package eu.sdep.dwellings;

import static eu.sdep.dwellings.Spellings.ELSEWHERE;
import static eu.sdep.dwellings.Spellings.HOME;
import static eu.sdep.dwellings.Spellings.link;
import static eu.sdep.dwellings.Spellings.spelling;
import static eu.sdep.dwellings.Spellings.stay;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.events.DwellingEvent;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class CorrectionsTest {
    private final DwellingSpelling plain = stay("R-1041", HOME);
    private final DwellingSpelling annex = stay("R-1041-A", HOME);
    private final DwellingSpelling other = stay("R-2000", ELSEWHERE);
    private final DwellingSpelling erased = stay("R-3000", ELSEWHERE);

    @Test
    void aMergeJoinsWholeDwellingsAndKeepsTheirParts() {
        assertThat(after(merge(annex, other))).containsExactly(Set.of(plain, annex, other));
        assertThat(Corrections.apply(link(plain, annex, other), List.of(merge(annex, other)))
                        .get(0))
                .hasSize(2);
    }

    @Test
    void aSplitTakesLaterStaysThatWriteTheNumberAlike() {
        DwellingSpelling later = stay("R-1041-A", "Mill Ln;12");
        assertThat(asSets(Corrections.apply(link(plain, annex, later), List.of(split(annex)))))
                .containsExactlyInAnyOrder(Set.of(plain), Set.of(annex, later));
    }

    @Test
    void aSplitUndoesAMergeWithAllSpellingsOfThePart() {
        DwellingSpelling loose = stay("Reg. no: R-02000", ELSEWHERE);
        assertThat(asSets(Corrections.apply(link(plain, other, loose), List.of(merge(plain, other), split(other)))))
                .containsExactlyInAnyOrder(Set.of(plain), Set.of(other, loose));
    }

    @Test
    void theLaterCorrectionHolds() {
        assertThat(after(split(annex), merge(plain, annex))).isEqualTo(after());
        assertThat(after(merge(plain, other), split(other))).isEqualTo(after());
    }

    @Test
    void aCorrectionOfErasedSpellingsOrWithinOneDwellingChangesNothing() {
        assertThat(after(merge(plain, erased), split(erased), merge(plain, annex), split(other)))
                .isEqualTo(after());
    }

    private Set<Set<DwellingSpelling>> after(DwellingEvent... corrections) {
        return asSets(Corrections.apply(link(plain, annex, other), List.of(corrections)));
    }

    private static Set<Set<DwellingSpelling>> asSets(List<List<Linked>> dwellings) {
        return dwellings.stream()
                .map(parts -> Corrections.spellings(parts).collect(toSet()))
                .collect(toSet());
    }

    private static DwellingEvent merge(DwellingSpelling one, DwellingSpelling other) {
        return new DwellingEvent.DwellingsMerged("eastby", List.of("" + one.key()), List.of("" + other.key()));
    }

    private static DwellingEvent split(DwellingSpelling spelling) {
        return new DwellingEvent.DwellingSplit("eastby", List.of("" + spelling.key()), false);
    }
}
