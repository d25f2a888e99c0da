package eu.sdep.events;

import org.jspecify.annotations.Nullable;

/** The personal part of a listing. It is stored beside the log and never printed. */
public record ListingDetails(
        @Nullable String name, String url, @Nullable String registration, Address address) implements Details {
    @Override
    public String toString() {
        return "ListingDetails[withheld]";
    }
}
