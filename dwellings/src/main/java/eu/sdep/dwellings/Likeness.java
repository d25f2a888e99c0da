package eu.sdep.dwellings;

/** How sure it is that two addresses are one. Only {@code DIFFERENT} may accuse anybody. */
public enum Likeness {
    DIFFERENT,
    UNSURE,
    /** Enough to join two stays whose numbers also fit. */
    LIKELY,
    /** Enough to join two stays that have no number. */
    SAME;

    public boolean agrees() {
        return this == LIKELY || this == SAME;
    }

    Likeness and(Likeness other) {
        return compareTo(other) <= 0 ? this : other;
    }
}
