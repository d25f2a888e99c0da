package eu.sdep.api.model;

import static java.util.stream.Collectors.toSet;

import java.util.Set;
import java.util.stream.Stream;

/** What a webhook can follow: what happened to an activity, as far as one caller may know, or to an order. */
public enum ChangeType {
    /** A new activity, or a new version of one. */
    SUBMITTED("ActivitySubmitted"),
    DEACTIVATED("ActivityDeactivated"),
    /** Its new version lies outside what the caller follows. */
    REMOVED("ActivityRemoved"),
    ORDER_ISSUED("OrderIssued"),
    ORDER_ACKNOWLEDGED("OrderAcknowledged"),
    ORDER_OVERDUE("OrderOverdue"),
    ORDER_ANSWERED("OrderAnswered"),
    ORDER_WITHDRAWN("OrderWithdrawn");

    private final String wireName;

    ChangeType(String wireName) {
        this.wireName = wireName;
    }

    /** The names of the types of one kind of record, such as {@code Order}. */
    public static Set<String> of(String kind) {
        return Stream.of(values())
                .map(ChangeType::toString)
                .filter(name -> name.startsWith(kind))
                .collect(toSet());
    }

    @Override
    public String toString() {
        return wireName;
    }
}
