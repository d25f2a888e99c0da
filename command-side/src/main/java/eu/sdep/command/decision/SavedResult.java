package eu.sdep.command.decision;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import eu.sdep.api.error.FieldError;
import eu.sdep.api.model.Outcome;
import eu.sdep.api.model.Refusal;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.log.LogEntry;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A result as it is kept for a retry: positions and ids, never details. The first release's forms must stay readable,
 * because a retry may follow an upgrade.
 *
 * @param entries null in the first release's answer to the upload of an area, which has only its position
 */
@JsonIgnoreProperties("areaId")
record SavedResult(@Nullable List<Entry> entries, long position) {
    /** Either a position with its effect, or an id with its error. The first release gave a refusal for the error. */
    record Entry(
            @JsonAlias("activityId") String id,
            long position,
            Outcome.@Nullable Effect effect,
            @Nullable FieldError error,
            @Nullable Refusal refusal) {}

    static SavedResult of(Result result) {
        return new SavedResult(result.items().stream().map(SavedResult::entry).toList(), result.position());
    }

    Result replay(EventLog log) {
        List<Entry> all =
                requireNonNullElse(entries, List.of(new Entry("", position, Outcome.Effect.UNCHANGED, null, null)));
        Map<Long, LogEntry> stored =
                log.at(all.stream().mapToLong(Entry::position).toArray());
        return new Result(all.stream().map(entry -> item(entry, stored)).toList(), position);
    }

    private static Result.Item item(Entry entry, Map<Long, LogEntry> stored) {
        FieldError error =
                entry.refusal() == null ? entry.error() : entry.refusal().asError();
        return error != null
                ? new Result.Rejected(entry.id(), error)
                : new Result.Stored(requireNonNull(stored.get(entry.position())), requireNonNull(entry.effect()));
    }

    private static Entry entry(Result.Item item) {
        if (item instanceof Result.Stored stored) {
            return new Entry("", stored.entry().position(), stored.effect(), null, null);
        }
        var rejected = (Result.Rejected) item;
        return new Entry(rejected.id(), 0, null, rejected.error(), null);
    }
}
