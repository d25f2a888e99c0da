package eu.sdep.events;

import java.time.LocalDate;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** An authority's register of numbers (Art. 4(5)). A registration's id is random, and says nothing of its number. */
public sealed interface RegistrationEvent extends Event {
    String authorityId();

    String registrationId();

    @Override
    default StreamId stream() {
        return StreamId.registration(authorityId(), registrationId());
    }

    enum Standing {
        VALID,
        SUSPENDED,
        WITHDRAWN;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    enum LetAs {
        WHOLE,
        ROOMS;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * A version of a registration. It holds only the salted digest of the number and the address.
     *
     * @param validUntil the last day that is valid
     * @param municipality the LAU code
     * @param movedOn the last day on which the register gave it an address that may be another than the one before
     */
    record RegistrationRecorded(
            String authorityId,
            String registrationId,
            Standing status,
            LocalDate statusSince,
            @Nullable LocalDate validFrom,
            @Nullable LocalDate validUntil,
            @Nullable String municipality,
            @Nullable Integer bedPlaces,
            @Nullable Boolean mainResidence,
            LetAs letAs,
            @Nullable LocalDate movedOn,
            Digest details)
            implements RegistrationEvent, HasDetails {

        @Override
        public Class<Registration> detailsType() {
            return Registration.class;
        }

        @Override
        public String holder() {
            return authorityId;
        }

        @Override
        public Event removal() {
            return new RegistrationRemoved(authorityId, registrationId);
        }
    }

    record RegistrationRemoved(String authorityId, String registrationId) implements RegistrationEvent {}
}
