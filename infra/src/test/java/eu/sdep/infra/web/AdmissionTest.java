package eu.sdep.infra.web;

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
        admission.permit().reserveMemory(MEDIUM + 1);
        assertNoRoomFor(MEDIUM + 1);
        admission.permit().reserveMemory(MEDIUM);
        assertNoRoomFor(Admission.SMALL_BYTES + 1);
        assertRoomFor(Admission.SMALL_BYTES);
    }

    @Test
    void aGrowingBodyHoldsOnePlaceAndGivesItBackOnce() {
        Admission.Permit growing = admission.permit();
        growing.reserveMemory(MEDIUM);
        growing.reserveMemory(MEDIUM + 1);
        growing.reserveMemory(MEDIUM);
        assertRoomFor(MEDIUM);
        growing.close();
        growing.close();
        assertRoomFor(MEDIUM + 1);
        assertNoRoomFor(MEDIUM + 1);
    }

    @Test
    void callersWithoutATokenCrowdOutOnlyEachOther() {
        for (int caller = 0; caller < 32; caller++) {
            admission.permit().reserveForAnonymous();
        }
        assertThatThrownBy(admission.permit()::reserveForAnonymous).isInstanceOf(Refused.class);
        assertRoomFor(MEDIUM);
    }

    private void assertRoomFor(long bytes) {
        assertThatCode(() -> admission.permit().reserveMemory(bytes)).doesNotThrowAnyException();
    }

    private void assertNoRoomFor(long bytes) {
        assertThatThrownBy(() -> admission.permit().reserveMemory(bytes))
                .isInstanceOfSatisfying(
                        Refused.class, refused -> assertThat(refused.reason()).isEqualTo(Cause.UNAVAILABLE));
    }
}
