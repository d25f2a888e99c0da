package eu.sdep.events;

import java.util.Locale;

/** What an area is regulated for: which of the two lists of Art. 13 it is on. */
public enum Regulation {
    LISTING,
    ACTIVITY,
    ALL;

    private final String storedName = name().toLowerCase(Locale.ROOT);

    public boolean takesActivities() {
        return this != LISTING;
    }

    public boolean takesListings() {
        return this != ACTIVITY;
    }

    @Override
    public String toString() {
        return storedName;
    }
}
