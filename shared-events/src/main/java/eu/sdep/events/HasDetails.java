package eu.sdep.events;

import org.jspecify.annotations.Nullable;

/** An event that has {@link Details} stored beside it. */
public interface HasDetails extends Event {
    /** The salted digest of the details. A new event has it as a component of this name, which verifiers look for. */
    Digest details();

    Class<? extends Details> detailsType();

    /** The authority that ends the need for the details by collecting them; empty if none does. */
    default String collector() {
        return "";
    }

    /** The authority that can hold the details; empty if none can. */
    default String holder() {
        return collector();
    }

    /** The event that ends the record if the operator has these details erased while they are in use; null for none. */
    default @Nullable Event removal() {
        return null;
    }

    /** The stream of the hold that keeps the details from erasure; null if they cannot be held. */
    default @Nullable StreamId hold() {
        return null;
    }
}
