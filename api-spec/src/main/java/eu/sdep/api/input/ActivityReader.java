package eu.sdep.api.input;

import static java.util.Objects.requireNonNull;

import eu.sdep.api.error.FieldError;
import eu.sdep.api.error.Refused;
import eu.sdep.api.model.Submission;
import eu.sdep.events.Address;
import eu.sdep.events.Dwelling;
import eu.sdep.events.Guests;
import eu.sdep.events.Status;
import eu.sdep.events.Stay;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Turns the activities that a platform sent into submissions, or says all that is wrong with their fields. */
public final class ActivityReader {
    public static final int MAX_BATCH = 1000;
    public static final int MAX_GUESTS = 1024;
    public static final int FIRST_YEAR = 2025;
    private static final Pattern CANCELLED = Pattern.compile("cancell?ed", Pattern.CASE_INSENSITIVE);

    /** The rules on which the faces differ, beyond what their fields declare. */
    public enum Trait {
        UTC_ONLY,
        /** {@code N/A} stands for a guest whose country is not known. */
        UNKNOWN_COUNTRIES,
        ONE_COUNTRY_PER_GUEST,
        /** {@link Guests#KOSOVO} is taken. */
        KOSOVO,
        /** No status is refused, because clients of v0 may use that key for values of their own. */
        ANY_STATUS,
        /** An item that is no object is refused alone, and not with its whole batch. */
        ITEMS_FAIL_ALONE
    }

    private final RequestType type;
    private final Set<Trait> traits = EnumSet.noneOf(Trait.class);

    public ActivityReader(RequestType type, Trait... traits) {
        this.type = type;
        this.traits.addAll(List.of(traits));
    }

    /**
     * This face's limits for the rows of a file, whose reader knows the time zone.
     *
     * @param anyCountries for the export of what v0 stored, where guests and countries need not agree in number
     */
    public ActivityReader forFiles(boolean anyCountries) {
        RequestType row = type.forFiles(Set.of("numberOfGuests", "countryOfGuests", "fullAddress"));
        return anyCountries
                ? new ActivityReader(row, Trait.KOSOVO, Trait.UNKNOWN_COUNTRIES)
                : new ActivityReader(row, Trait.KOSOVO, Trait.UNKNOWN_COUNTRIES, Trait.ONE_COUNTRY_PER_GUEST);
    }

    /** The body of a single submission. */
    public Submission readOne(InputStream body) {
        Item item = read(JsonBodies.readObject(body));
        if (item instanceof Item.Invalid invalid) {
            throw Refused.body(invalid.errors());
        }
        return ((Item.Valid) item).submission();
    }

    /** The body {@code {"activities":[...]}}. A fault in the envelope refuses all of it, one in an item that item. */
    public List<Item> readBatch(InputStream body) {
        return new BatchEnvelope<>("activities", traits.contains(Trait.ITEMS_FAIL_ALONE), this::read).read(body);
    }

    /** Never throws, whatever the value. */
    public Item read(JsonNode item) {
        if (!item.isObject()) {
            return new Item.Invalid(null, List.of(new FieldError(List.of(), "model_type", "must be an object")));
        }
        List<FieldError> errors = new ArrayList<>();
        Fields fields = new Fields(type, item, errors);
        String activityId = fields.text("activityId");
        String name = fields.text("activityName");
        Status status = status(fields);
        String areaId = fields.text("areaId");
        String authorityId = fields.text("competentAuthorityId");
        String url = fields.text("url");
        Address address = address(fields.object("address"));
        String registration = fields.text("registrationNumber");
        Guests guests = guests(fields);
        Stay stay = stay(fields.object("temporal"));
        if (errors.isEmpty() && traits.contains(Trait.ONE_COUNTRY_PER_GUEST) && !hasOneCountryPerGuest(guests)) {
            errors.add(new FieldError(
                    List.of(), "value_error", "countryOfGuests must have exactly numberOfGuests entries"));
        }
        if (!errors.isEmpty()) {
            return new Item.Invalid(fields.asSent("activityId"), List.copyOf(errors));
        }
        Dwelling dwelling =
                new Dwelling(name, requireNonNull(url), requireNonNull(registration), requireNonNull(address));
        return new Item.Valid(
                fields.asSent("activityId"),
                new Submission(
                        activityId,
                        requireNonNull(areaId),
                        authorityId,
                        requireNonNull(status),
                        requireNonNull(stay),
                        guests,
                        dwelling));
    }

    public static @Nullable Address address(@Nullable Fields fields) {
        if (fields == null) {
            return null;
        }
        String street = fields.text("thoroughfare");
        Integer number = fields.integer("locatorDesignatorNumber");
        String letter = fields.text("locatorDesignatorLetter");
        String addition = fields.text("locatorDesignatorAddition");
        String postCode = fields.text("postCode");
        String town = fields.text("postName");
        String full = fields.declares("fullAddress") ? fields.text("fullAddress") : null;
        if (street == null || postCode == null || town == null) {
            return null;
        }
        return new Address(street, number, letter, addition, postCode, town, full);
    }

    private @Nullable Status status(Fields fields) {
        if (!traits.contains(Trait.ANY_STATUS)) {
            return fields.choice("status", Status.class);
        }
        String sent = fields.asSent("status");
        return sent != null && CANCELLED.matcher(sent.strip()).matches() ? Status.CANCELLED : Status.FINISHED;
    }

    private Guests guests(Fields fields) {
        Integer count = fields.integer("numberOfGuests");
        JsonNode countries = fields.array("countryOfGuests");
        return new Guests(
                count, countries == null ? null : Countries.read(countries, "countryOfGuests", fields, traits));
    }

    private static boolean hasOneCountryPerGuest(Guests guests) {
        return guests.count() == null
                || guests.countries() == null
                || guests.count() == guests.countries().size();
    }

    private @Nullable Stay stay(@Nullable Fields fields) {
        if (fields == null) {
            return null;
        }
        WrittenTime start = fields.time("startDatetime", traits.contains(Trait.UTC_ONLY));
        if (start != null && start.isBeforeYear(FIRST_YEAR)) {
            fields.refuse("startDatetime", "value_error", "must be in " + FIRST_YEAR + " or later");
            start = null;
        }
        WrittenTime end = fields.time("endDatetime", traits.contains(Trait.UTC_ONLY));
        if (start == null || end == null) {
            return null;
        }
        if (!end.instant().isAfter(start.instant())) {
            fields.refuse("endDatetime", "value_error", "must be later than startDatetime");
            return null;
        }
        return new Stay(start.instant(), end.instant());
    }
}
