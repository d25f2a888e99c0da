package eu.sdep.query.findings;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Component;

/** One number at several addresses. The evidence is the latest stay at each. */
@Component
final class SharedRegistrationNumber implements Rule {
    @Override
    public String name() {
        return "shared-registration-number";
    }

    @Override
    public List<Breach> check(List<ReportedStay> stays) {
        Map<Long, ReportedStay> latest = new HashMap<>();
        stays.forEach(stay -> latest.put(stay.address(), stay));
        if (latest.size() < 2) {
            return List.of();
        }
        List<ReportedStay> evidence = stays.stream()
                .filter(stay -> stay.equals(latest.get(stay.address())))
                .toList();
        return List.of(new Breach(evidence.get(evidence.size() - 1).areaId(), null, latest.size(), 1, evidence));
    }
}
