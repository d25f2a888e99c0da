package eu.sdep.app.demo;

import eu.sdep.api.registry.AreaRules;
import eu.sdep.api.registry.RegistrationBatch;
import eu.sdep.app.demo.Town.District;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** All that the demo's towns and platforms send. The same day always gives the same country. */
record Country(List<Registration> registrations, List<Letting> lettings, Map<District, AreaRules> limits) {
    static final ZoneId ZONE = ZoneId.of("Europe/Amsterdam");

    static Country on(LocalDate today) {
        var ordinary = new OrdinaryHomes(today);
        var planted = new PlantedCases(today);
        return new Country(
                Stream.concat(ordinary.registrations().stream(), planted.registrations().stream())
                        .toList(),
                Stream.concat(ordinary.lettings().stream(), planted.lettings().stream())
                        .sorted(Comparator.comparing(Letting::arrival))
                        .toList(),
                Limits.tightenedIn(planted.year()));
    }

    RegistrationBatch registerOf(Town town) {
        return new RegistrationBatch(registrations.stream()
                .filter(registration -> registration.home().district().town().equals(town))
                .map(Registration::request)
                .toList());
    }

    List<Booking> reportOf(RentalSite site) {
        List<Letting> own =
                lettings.stream().filter(letting -> letting.site() == site).toList();
        return IntStream.range(0, own.size())
                .mapToObj(index -> site.report("stay-" + (index + 1), own.get(index)))
                .toList();
    }
}
