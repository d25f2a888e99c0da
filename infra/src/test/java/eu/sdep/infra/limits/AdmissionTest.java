package eu.sdep.infra.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class AdmissionTest {
    private static final long MEDIUM = Admission.MEDIUM_BYTES;

    /** One place of each class. */
    private final Admission admission = new Admission(0, Duration.ZERO);

    @Test
    void aBodyWaitsOnlyForThoseOfItsOwnClass() {
        admission.ticket().cover(MEDIUM + 1);
        assertNoRoomFor(MEDIUM + 1);
        admission.ticket().cover(MEDIUM);
        assertNoRoomFor(Admission.SMALL_BYTES + 1);
        assertRoomFor(Admission.SMALL_BYTES);
    }

    @Test
    void aGrowingBodyHoldsOnePlaceAndGivesItBackOnce() {
        Admission.Ticket growing = admission.ticket();
        growing.cover(MEDIUM);
        growing.cover(MEDIUM + 1);
        growing.cover(MEDIUM);
        assertRoomFor(MEDIUM);
        growing.close();
        growing.close();
        assertRoomFor(MEDIUM + 1);
        assertNoRoomFor(MEDIUM + 1);
    }

    @Test
    void callersWithoutATokenCrowdOutOnlyEachOther() {
        for (int caller = 0; caller < 32; caller++) {
            admission.ticket().coverAnonymous();
        }
        assertThatThrownBy(admission.ticket()::coverAnonymous).isInstanceOf(Refused.class);
        assertRoomFor(MEDIUM);
    }

    private void assertRoomFor(long bytes) {
        assertThatCode(() -> admission.ticket().cover(bytes)).doesNotThrowAnyException();
    }

    private void assertNoRoomFor(long bytes) {
        assertThatThrownBy(() -> admission.ticket().cover(bytes))
                .isInstanceOfSatisfying(
                        Refused.class, refused -> assertThat(refused.reason()).isEqualTo(Cause.UNAVAILABLE));
    }
}
