package eu.sdep.api.input;

import static java.util.Objects.requireNonNull;

import eu.sdep.api.error.FieldError;
import eu.sdep.api.model.SentRegistration;
import eu.sdep.events.Address;
import eu.sdep.events.Registration;
import eu.sdep.events.RegistrationEvent.LetAs;
import eu.sdep.events.RegistrationEvent.Standing;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Reads a registration that an authority sent, or says all that is wrong with its fields. */
public record RegistrationReader(RequestType type) {
    /** The same limits for the rows of a file, whose reader trims the cells itself. */
    public RegistrationReader forFiles() {
        return new RegistrationReader(type.forFiles(Set.of()));
    }

    /** A fault in the envelope refuses all of it, one in an item that item. */
    public List<Checked<SentRegistration>> readBatch(InputStream body) {
        return new BatchEnvelope<>("registrations", true, this::read).read(body);
    }

    /** Never throws. An unknown field is refused, since a mistyped one would change findings. */
    public Checked<SentRegistration> read(JsonNode item) {
        if (!item.isObject()) {
            return Checked.invalid(List.of(new FieldError(List.of(), "model_type", "must be an object")));
        }
        List<FieldError> errors = new ArrayList<>();
        var fields = new Fields(type, item, errors);
        fields.refuseUnknown();
        String number = number(fields);
        Fields place = fields.object("address");
        if (place != null) {
            place.refuseUnknown();
        }
        Address address = ActivityReader.address(place);
        Standing status = fields.choice("status", Standing.class);
        LocalDate since = fields.day("statusSince");
        LocalDate from = fields.day("validFrom");
        LocalDate until = fields.day("validUntil");
        if (from != null && until != null && until.isBefore(from)) {
            fields.refuse("validUntil", "value_error", "must not be before validFrom");
        }
        refuseEmptyDate(fields, "validUntil", until);
        refuseEmptyDate(fields, "statusSince", status == Standing.VALID ? null : since);
        String municipality = municipality(fields);
        Integer bedPlaces = fields.integer("bedPlaces");
        Boolean mainResidence = fields.bool("mainResidence");
        LetAs letAs = fields.choice("letAs", LetAs.class);
        return errors.isEmpty()
                ? Checked.valid(new SentRegistration(
                        new Registration(requireNonNull(number), requireNonNull(address)),
                        requireNonNull(status),
                        since,
                        from,
                        until,
                        municipality,
                        bedPlaces,
                        mainResidence,
                        requireNonNull(letAs)))
                : Checked.invalid(errors);
    }

    /** Every LAU code has digits, which tells it from the name of a municipality. */
    public static @Nullable String municipality(Fields fields) {
        String code = fields.text("municipality");
        if (code != null && code.chars().noneMatch(Character::isDigit)) {
            fields.refuse("municipality", "value_error", "must be a LAU code such as 08019, not a name");
        }
        return code;
    }

    /** Databases write an empty date as the first day of 1900 or 1970. Taken as meant, it makes every night invalid. */
    private static void refuseEmptyDate(Fields fields, String name, @Nullable LocalDate day) {
        if (day != null && day.getYear() <= LocalDate.EPOCH.getYear()) {
            fields.refuse(name, "value_error", "must be after 1970; leave it out if it stands for no date");
        }
    }

    /** With a placeholder in the register, a public check would call it valid. */
    private static @Nullable String number(Fields fields) {
        String number = fields.text("registrationNumber");
        if (number == null) {
            return null;
        }
        if (number.codePoints().noneMatch(character -> Character.digit(character, 10) > 0)) {
            fields.refuse("registrationNumber", "value_error", "is a placeholder: it has no digit other than zero");
        }
        return number;
    }
}
