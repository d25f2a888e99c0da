package eu.sdep.events;

import java.util.Locale;

public enum Status {
    FINISHED,
    CANCELLED;

    private final String storedName = name().toLowerCase(Locale.ROOT);

    @Override
    public String toString() {
        return storedName;
    }
}
