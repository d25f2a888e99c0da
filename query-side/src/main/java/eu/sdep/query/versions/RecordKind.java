package eu.sdep.query.versions;

import eu.sdep.api.model.FeedItem;
import eu.sdep.api.model.Versioned;
import eu.sdep.events.Event;
import eu.sdep.query.scope.Readers;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Declares a kind of record with versions. From this, {@link Records} and the feed give it lists, paging, history,
 * time travel, export and changes, all under the visibility rule.
 *
 * @param <T> a version as the core has it
 * @param <W> a version as the registry shows it
 */
public interface RecordKind<T extends Versioned, W> {
    /** Such as {@code Activity}. */
    String name();

    /** Has a row for each version, with {@code position}, {@code ended_position} and what the readers' conditions use. */
    String table();

    Readers readers();

    T read(StoredVersion stored);

    /** Gets all versions that are going to be shown, so that it can fetch what they need at once. */
    Function<T, W> face(List<T> versions);

    /** The rows of this kind, if it shares its table with another. */
    default Selection all() {
        return Selection.of(table());
    }

    /** The fields of {@code W} that come from the erasable details. */
    default Set<String> detailFields() {
        return Set.of();
    }

    /** Names what differs between two versions but is not in their JSON, such as a file's bytes. */
    default List<String> unshownChanges(T earlier, T later) {
        return List.of();
    }

    /** Null if the kind has no spreadsheet. */
    default @Nullable Sheet<T> sheet() {
        return null;
    }

    /** Null if the kind is not in the feed. */
    default @Nullable Feed<T> feed() {
        return null;
    }

    /** @param name of the file, without its extension */
    record Sheet<T>(String name, List<String> headers, Function<T, List<? extends @Nullable Object>> row) {}

    /** @param types the stored names of the kind's events, and its name with {@code Removed} */
    record Feed<T>(Set<String> types, BiFunction<Change, @Nullable T, FeedItem> item) {}

    /**
     * What happened to a record, as far as one caller may know.
     *
     * @param version the event of the new version, or else of the one that ended
     */
    record Change(long position, String type, Instant time, Event version) {}
}
