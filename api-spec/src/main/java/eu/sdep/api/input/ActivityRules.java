package eu.sdep.api.input;

import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rules for an activity on which the faces differ. What they share is in {@link ActivityReader}. */
record ActivityRules(
        TextRule id,
        TextRule url,
        TextRule registration,
        Presence houseNumber,
        int lowestHouseNumber,
        Presence guests,
        @Nullable Presence fullAddress,
        Set<Trait> traits) {

    enum Trait {
        HAS_STATUS,
        UTC_ONLY,
        /** Optional text is trimmed, and blank counts as absent. */
        TRIMS,
        /** {@code N/A} stands for a guest whose country is not known. */
        UNKNOWN_COUNTRIES,
        ONE_COUNTRY_PER_GUEST,
        /** An item that is no object is refused alone, and not with its whole batch. */
        ITEMS_FAIL_ALONE
    }

    static final ActivityRules V0 = new ActivityRules(
            TextRule.V0_ID,
            TextRule.ofLength(1, 128),
            TextRule.ofLength(1, 32),
            Presence.REQUIRED,
            1,
            Presence.OPTIONAL,
            null,
            EnumSet.noneOf(Trait.class));

    static final ActivityRules V1 = new ActivityRules(
            TextRule.V1_ID,
            TextRule.ofLength(1, 2048),
            TextRule.ofLength(1, 128),
            Presence.OPTIONAL,
            0,
            Presence.REQUIRED,
            Presence.REQUIRED,
            EnumSet.allOf(Trait.class));

    /** v1's limits. The reader of a file trims its cells and knows its time zone. */
    static final ActivityRules FILE = new ActivityRules(
            V1.id,
            V1.url,
            V1.registration,
            V1.houseNumber,
            V1.lowestHouseNumber,
            Presence.OPTIONAL,
            Presence.OPTIONAL,
            EnumSet.of(Trait.HAS_STATUS, Trait.UNKNOWN_COUNTRIES, Trait.ONE_COUNTRY_PER_GUEST));

    ActivityRules without(Trait trait) {
        Set<Trait> rest = EnumSet.copyOf(traits);
        rest.remove(trait);
        return new ActivityRules(id, url, registration, houseNumber, lowestHouseNumber, guests, fullAddress, rest);
    }

    boolean has(Trait trait) {
        return traits.contains(trait);
    }

    Presence optionalText() {
        return has(Trait.TRIMS) ? Presence.OPTIONAL_TRIMMED : Presence.OPTIONAL;
    }
}
