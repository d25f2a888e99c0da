package eu.sdep.events;

import org.jspecify.annotations.Nullable;

/** What identifies a dwelling. This is personal data: it is stored beside the log and never printed. */
public record Dwelling(@Nullable String name, String url, String registration, Address address) implements Details {
    /** An address that was composed for a reader and sent back is no change. */
    public boolean readsTheSameAs(Dwelling other) {
        return completed().equals(other.completed());
    }

    private Dwelling completed() {
        return new Dwelling(name, url, registration, address.completed());
    }

    @Override
    public String toString() {
        return "Dwelling[withheld]";
    }
}
