package eu.sdep.api.model;

import eu.sdep.events.Registration;
import eu.sdep.events.RegistrationEvent.LetAs;
import eu.sdep.events.RegistrationEvent.Standing;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A registration with valid fields, as an authority sent it in a request or a file. */
public record SentRegistration(
        Registration details,
        Standing status,
        @Nullable LocalDate statusSince,
        @Nullable LocalDate validFrom,
        @Nullable LocalDate validUntil,
        @Nullable String municipality,
        @Nullable Integer bedPlaces,
        @Nullable Boolean mainResidence,
        LetAs letAs) {}
