package eu.sdep.query.findings;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.springframework.stereotype.Component;

/** Nights that were let twice. Stays that overlap in a chain are one breach, in the year of its first shared night. */
@Component
final class OverlappingStays implements Rule {
    @Override
    public String name() {
        return "overlapping-stays";
    }

    @Override
    public List<Breach> check(List<ReportedStay> stays) {
        List<List<ReportedStay>> chains = new ArrayList<>();
        LocalDate freeFrom = LocalDate.MIN;
        for (ReportedStay stay : stays.stream().filter(ReportedStay::hasNights).toList()) {
            if (!stay.arrival().isBefore(freeFrom)) {
                chains.add(new ArrayList<>());
            }
            chains.get(chains.size() - 1).add(stay);
            freeFrom = Collections.max(List.of(freeFrom, stay.departure()));
        }
        return chains.stream()
                .filter(chain -> chain.size() > 1)
                .map(chain -> new Breach(
                        chain.get(1).areaId(), chain.get(1).arrival().getYear(), sharedNights(chain), 0, chain))
                .toList();
    }

    private static int sharedNights(List<ReportedStay> chain) {
        LocalDate first = chain.get(0).arrival();
        var shared = new BitSet();
        int takenUntil = 0;
        for (ReportedStay stay : chain) {
            int from = (int) ChronoUnit.DAYS.between(first, stay.arrival());
            int until = (int) ChronoUnit.DAYS.between(first, stay.departure());
            shared.set(from, Math.min(until, takenUntil));
            takenUntil = Math.max(takenUntil, until);
        }
        return shared.cardinality();
    }
}
