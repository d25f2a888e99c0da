package eu.sdep.api.input;

import static eu.sdep.api.input.Presence.OPTIONAL_OR_EMPTY;
import static eu.sdep.api.input.Presence.REQUIRED;
import static java.util.Objects.requireNonNull;

import eu.sdep.api.error.FieldError;
import eu.sdep.api.error.Refused;
import eu.sdep.api.input.ActivityRules.Trait;
import eu.sdep.api.model.Submission;
import eu.sdep.events.Address;
import eu.sdep.events.Dwelling;
import eu.sdep.events.Guests;
import eu.sdep.events.Status;
import eu.sdep.events.Stay;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Turns the activities that a platform sent into submissions, or says all that is wrong with their fields. */
public final class ActivityReader {
    public static final ActivityReader V0 = new ActivityReader(ActivityRules.V0);
    public static final ActivityReader V1 = new ActivityReader(ActivityRules.V1);
    public static final ActivityReader FILE = new ActivityReader(ActivityRules.FILE);

    /** For the export of what v0 stored, where the guests and their countries need not agree in number. */
    public static final ActivityReader FILE_WITH_ANY_COUNTRIES =
            new ActivityReader(ActivityRules.FILE.without(Trait.ONE_COUNTRY_PER_GUEST));

    public static final int MAX_BATCH = 1000;
    public static final int MAX_GUESTS = 1024;

    public static final int FIRST_YEAR = 2025;

    private static final Key ACTIVITY_ID = Key.of("activityId");
    private static final Key ACTIVITY_NAME = Key.of("activityName");
    private static final Key STATUS = Key.of("status");
    private static final Key AREA_ID = Key.of("areaId");
    private static final Key AUTHORITY_ID = Key.of("competentAuthorityId");
    private static final Key URL = Key.of("url");
    private static final Key ADDRESS = Key.of("address");
    private static final Key STREET = Key.of("thoroughfare");
    private static final Key NUMBER = Key.of("locatorDesignatorNumber");
    private static final Key LETTER = Key.of("locatorDesignatorLetter");
    private static final Key ADDITION = Key.of("locatorDesignatorAddition");
    private static final Key POST_CODE = Key.of("postCode");
    private static final Key TOWN = Key.of("postName");
    private static final Key FULL_ADDRESS = Key.of("fullAddress");
    private static final Key REGISTRATION = Key.of("registrationNumber");
    private static final Key GUEST_COUNT = Key.of("numberOfGuests");
    private static final Key COUNTRIES = Key.of("countryOfGuests");
    private static final Key TEMPORAL = Key.of("temporal");
    private static final Key START = new Key("startDatetime", "start_date_time");
    private static final Key END = new Key("endDatetime", "end_date_time");

    private static final TextRule PLACE_NAME_RULE = TextRule.ofLength(0, 80);
    private static final TextRule LETTER_RULE = new TextRule(1, 10, Alphabet.LETTERS);
    private static final TextRule ADDITION_RULE = TextRule.ofLength(0, 128);
    private static final TextRule FULL_ADDRESS_RULE = TextRule.ofLength(0, 328);
    private static final TextRule POST_CODE_RULE = new TextRule(1, 10, Alphabet.ALPHANUMERIC);

    private final ActivityRules rules;

    private ActivityReader(ActivityRules rules) {
        this.rules = rules;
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
        return JsonBodies.parse(
                body, parser -> BatchEnvelope.read(parser, this::read, rules.has(Trait.ITEMS_FAIL_ALONE)));
    }

    /** Never throws, whatever the value. */
    public Item read(JsonNode item) {
        if (!item.isObject()) {
            return new Item.Invalid(null, List.of(new FieldError(List.of(), "model_type", "must be an object")));
        }
        List<FieldError> errors = new ArrayList<>();
        Fields fields = new Fields(item, null, errors);
        String activityId = fields.text(ACTIVITY_ID, OPTIONAL_OR_EMPTY, rules.id());
        String name = fields.text(ACTIVITY_NAME, rules.optionalText(), TextRule.NAME);
        Status status =
                rules.has(Trait.HAS_STATUS) ? fields.choice(STATUS, Status.class, Status.FINISHED) : Status.FINISHED;
        String areaId = fields.text(AREA_ID, REQUIRED, rules.id());
        String authorityId = fields.text(AUTHORITY_ID, OPTIONAL_OR_EMPTY, TextRule.CLIENT_ID);
        String url = fields.text(URL, REQUIRED, rules.url());
        Address address = address(fields.object(ADDRESS));
        String registration = fields.text(REGISTRATION, REQUIRED, rules.registration());
        Guests guests = guests(fields);
        Stay stay = stay(fields.object(TEMPORAL));
        if (errors.isEmpty() && rules.has(Trait.ONE_COUNTRY_PER_GUEST) && !hasOneCountryPerGuest(guests)) {
            errors.add(new FieldError(
                    List.of(), "value_error", "countryOfGuests must have exactly numberOfGuests entries"));
        }
        if (!errors.isEmpty()) {
            return new Item.Invalid(sentId(item), List.copyOf(errors));
        }
        Dwelling dwelling =
                new Dwelling(name, requireNonNull(url), requireNonNull(registration), requireNonNull(address));
        return new Item.Valid(
                sentId(item),
                new Submission(
                        activityId,
                        requireNonNull(areaId),
                        authorityId,
                        status,
                        requireNonNull(stay),
                        guests,
                        dwelling));
    }

    private @Nullable Address address(@Nullable Fields fields) {
        if (fields == null) {
            return null;
        }
        String street = fields.text(STREET, REQUIRED, PLACE_NAME_RULE);
        Integer number = fields.integer(NUMBER, rules.houseNumber(), rules.lowestHouseNumber(), Integer.MAX_VALUE);
        String letter = fields.text(LETTER, rules.optionalText(), LETTER_RULE);
        String addition = fields.text(ADDITION, rules.optionalText(), ADDITION_RULE);
        String postCode = fields.text(POST_CODE, REQUIRED, POST_CODE_RULE);
        String town = fields.text(TOWN, REQUIRED, PLACE_NAME_RULE);
        String full =
                rules.fullAddress() == null ? null : fields.text(FULL_ADDRESS, rules.fullAddress(), FULL_ADDRESS_RULE);
        if (street == null || postCode == null || town == null) {
            return null;
        }
        return new Address(street, number, letter, addition, postCode, town, full);
    }

    private Guests guests(Fields fields) {
        Integer count = fields.integer(GUEST_COUNT, rules.guests(), 1, MAX_GUESTS);
        JsonNode countries = fields.array(COUNTRIES, rules.guests(), MAX_GUESTS);
        return new Guests(
                count,
                countries == null
                        ? null
                        : Countries.read(countries, COUNTRIES, fields, rules.has(Trait.UNKNOWN_COUNTRIES)));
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
        WrittenTime start = fields.time(START, rules.has(Trait.UTC_ONLY));
        if (start != null && start.isBeforeYear(FIRST_YEAR)) {
            fields.refuse(START, "value_error", "must be in " + FIRST_YEAR + " or later");
            start = null;
        }
        WrittenTime end = fields.time(END, rules.has(Trait.UTC_ONLY));
        if (start == null || end == null) {
            return null;
        }
        if (!end.instant().isAfter(start.instant())) {
            fields.refuse(END, "value_error", "must be later than startDatetime");
            return null;
        }
        return new Stay(start.instant(), end.instant());
    }

    /** The answer repeats this id, so one that UTF-8 cannot carry is left out. */
    private static @Nullable String sentId(JsonNode item) {
        JsonNode id = ACTIVITY_ID.in(item);
        return id != null && id.isString() && Texts.isStorable(id.stringValue()) ? id.stringValue() : null;
    }
}
