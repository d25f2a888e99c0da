package eu.sdep.api.common;

import eu.sdep.api.input.Field;
import eu.sdep.api.input.Timestamps;
import eu.sdep.events.Stay;
import io.swagger.v3.oas.annotations.media.Schema;

@Schema(name = "Temporal", description = "When the stay took place.")
public record Temporal(
        @Field(about = "Check-in, in UTC.", format = "date-time", example = "2026-03-06T15:00:00Z")
        String startDatetime,

        @Field(about = "Check-out, in UTC.", format = "date-time", example = "2026-03-09T09:30:00Z")
        String endDatetime) {

    public static Temporal of(Stay stay) {
        return new Temporal(Timestamps.format(stay.checkIn()), Timestamps.format(stay.checkOut()));
    }
}
