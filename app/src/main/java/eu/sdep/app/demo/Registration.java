package eu.sdep.app.demo;

import eu.sdep.api.registry.RegistrationBatch;
import eu.sdep.events.RegistrationEvent.LetAs;
import eu.sdep.events.RegistrationEvent.Standing;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** What a town's register says of a home. */
record Registration(
        Home home, int bedPlaces, Use use, @Nullable End end) {
    private static final LocalDate FIRST_ISSUED = LocalDate.of(2021, 1, 4);

    enum Use {
        MAIN_RESIDENCE,
        SECOND_HOME,
        /** Its host lives there and lets it by the room. */
        ROOMS
    }

    /** @param day the first on which the number may not be used */
    record End(Cause cause, LocalDate day) {}

    enum Cause {
        SUSPENDED,
        WITHDRAWN,
        EXPIRED
    }

    RegistrationBatch.Request request() {
        Standing status = Standing.VALID;
        String since = null;
        String until = null;
        if (end != null && end.cause() == Cause.EXPIRED) {
            until = end.day().minusDays(1).toString();
        } else if (end != null) {
            status = end.cause() == Cause.SUSPENDED ? Standing.SUSPENDED : Standing.WITHDRAWN;
            since = end.day().toString();
        }
        Place place = home.place();
        return new RegistrationBatch.Request(
                home.number(),
                new RegistrationBatch.AddressRequest(
                        place.thoroughfare(),
                        place.locatorDesignatorNumber(),
                        null,
                        place.locatorDesignatorAddition(),
                        place.postCode(),
                        place.postName(),
                        null),
                status.toString(),
                since,
                FIRST_ISSUED.plusDays(11L * home.house()).toString(),
                until,
                home.district().town().municipality(),
                bedPlaces,
                use != Use.SECOND_HOME,
                (use == Use.ROOMS ? LetAs.ROOMS : LetAs.WHOLE).toString());
    }
}
