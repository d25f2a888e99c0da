package eu.sdep.query.findings;

import java.util.ArrayList;
import java.util.List;
import org.springframework.stereotype.Component;

/** A stay with more guests than its area allows, in the year of its check-out. */
@Component
final class GuestLimit implements Rule {
    @Override
    public String name() {
        return "guest-limit";
    }

    @Override
    public List<Breach> check(List<ReportedStay> stays) {
        List<Breach> breaches = new ArrayList<>();
        for (ReportedStay stay : stays) {
            Integer limit = stay.limits().maxGuests();
            if (limit != null && stay.guests() > limit) {
                breaches.add(
                        new Breach(stay.areaId(), stay.departure().getYear(), stay.guests(), limit, List.of(stay)));
            }
        }
        return breaches;
    }
}
