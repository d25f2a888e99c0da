package eu.sdep.api.model;

import java.util.Locale;

/** How one call to a webhook's receiver ended. */
public enum DeliveryOutcome {
    /** It answered with a 2xx. */
    DELIVERED,
    /** It answered with another status. */
    REJECTED,
    TIMEOUT,
    /** No connection, or no valid HTTP on it. */
    UNREACHABLE,
    TLS,
    /** Its address is not one that we may call. */
    FORBIDDEN;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
