package eu.sdep.api.input;

/** The rules for an activity on which the faces differ. What they share is in {@link ActivityReader}. */
record ActivityRules(
        TextRule id,
        TextRule url,
        TextRule registration,
        Presence houseNumber,
        int lowestHouseNumber,
        Presence guests) {

    static final ActivityRules V0 = new ActivityRules(
            TextRule.V0_ID,
            TextRule.ofLength(1, 128),
            TextRule.ofLength(1, 32),
            Presence.REQUIRED,
            1,
            Presence.OPTIONAL);
}
