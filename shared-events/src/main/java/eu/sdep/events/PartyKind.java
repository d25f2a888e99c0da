package eu.sdep.events;

import java.util.Locale;

/** The two kinds of organisation that write to the register. */
public enum PartyKind {
    PLATFORM,
    AUTHORITY;

    private final String storedName = name().toLowerCase(Locale.ROOT);

    @Override
    public String toString() {
        return storedName;
    }
}
