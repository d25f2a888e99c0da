package eu.sdep.query.register;

import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.events.Digest;
import eu.sdep.events.RegistrationEvent.LetAs;
import eu.sdep.events.RegistrationEvent.RegistrationRecorded;
import eu.sdep.events.RegistrationEvent.Standing;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RegistrationHistoryTest {
    private final RegistrationHistory history = new RegistrationHistory();

    @Test
    void aReinstatementOutlastsALaterValidVersion() {
        add("2026-03-01", Standing.SUSPENDED, LetAs.WHOLE, 4);
        add("2026-06-01", Standing.VALID, LetAs.WHOLE, 4);
        add("2027-01-01", Standing.VALID, LetAs.WHOLE, 4);

        assertThat(Stream.of("2026-02-28", "2026-05-31", "2026-06-01")
                        .map(LocalDate::parse)
                        .map(history::statusOn))
                .containsExactly("valid", "suspended", "valid");
    }

    @Test
    void aSuspensionFromALaterDayCorrectsTheFirst() {
        add("2026-03-01", Standing.SUSPENDED, LetAs.WHOLE, 4);
        add("2026-04-01", Standing.SUSPENDED, LetAs.WHOLE, 4);

        assertThat(history.isValidOn(LocalDate.parse("2026-03-31"))).isTrue();
        assertThat(history.isValidOn(LocalDate.parse("2026-04-01"))).isFalse();
    }

    @Test
    void aLaterChangeDoesNotCountAgainstEarlierNights() {
        add("2025-05-01", Standing.VALID, LetAs.ROOMS, 6);
        add("2027-02-01", Standing.VALID, LetAs.WHOLE, 4);

        assertThat(Stream.of(2026, 2027, 2028)
                        .map(year -> history.heldIn(year, version -> version.letAs() == LetAs.ROOMS)))
                .containsExactly(true, true, false);
        assertThat(Stream.of("2027-01-31", "2027-02-02").map(LocalDate::parse).map(history::bedPlacesOn))
                .containsExactly(6, 4);
    }

    private void add(String day, Standing status, LetAs letAs, int bedPlaces) {
        history.add(
                new RegistrationRecorded(
                        "eastby",
                        "id",
                        status,
                        LocalDate.parse(day),
                        null,
                        null,
                        null,
                        bedPlaces,
                        null,
                        letAs,
                        null,
                        Digest.of()),
                LocalDate.parse(day));
    }
}
