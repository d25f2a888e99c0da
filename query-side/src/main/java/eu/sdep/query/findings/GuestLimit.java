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
    public List<Breach> check(List<Letting> lettings) {
        List<Breach> breaches = new ArrayList<>();
        for (Letting letting : lettings) {
            Integer limit = letting.limits().maxGuests();
            if (limit != null && letting.guests() > limit) {
                breaches.add(new Breach(
                        letting.areaId(), letting.departure().getYear(), letting.guests(), limit, List.of(letting)));
            }
        }
        return breaches;
    }
}
