package eu.sdep.command.decision;

import eu.sdep.api.error.FieldError;
import eu.sdep.api.model.Outcome;
import eu.sdep.infra.log.LogEntry;
import java.util.List;

/**
 * What a command came to.
 *
 * @param items one for each of its records, in their order
 * @param position reading from here shows all that the command stored
 */
public record Result(List<Item> items, long position) {
    public sealed interface Item {}

    /** @param entry the record's last event; with {@code UNCHANGED} it was stored earlier */
    public record Stored(LogEntry entry, Outcome.Effect effect) implements Item {}

    /** @param id the one that was sent, or the one that the server chose */
    public record Rejected(String id, FieldError error) implements Item {}

    /** For a command about one record. */
    public LogEntry entry() {
        return ((Stored) items.get(0)).entry();
    }
}
