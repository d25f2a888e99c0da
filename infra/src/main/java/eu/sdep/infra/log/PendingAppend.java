package eu.sdep.infra.log;

import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;

/** One append, serialised by its own thread and waiting for a commit. */
record PendingAppend(AppendTerms terms, List<Row> rows, CompletableFuture<Commit> result) {
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Row(NewEvent next, EventType type, UUID streamKey, byte[] content) {}

    static PendingAppend of(AppendTerms terms, List<NewEvent> events) {
        List<Row> rows = events.stream()
                .map(next -> new Row(
                        next,
                        EventType.of(next.event()),
                        StreamKey.of(next.event().stream()),
                        Leaves.content(terms.origin(), next)))
                .toList();
        // The events of an append share one time, and time must rise within a stream.
        if (rows.isEmpty() || rows.stream().map(Row::streamKey).distinct().count() != rows.size()) {
            throw new IllegalArgumentException("An append holds one event for each of one or more streams");
        }
        return new PendingAppend(terms, rows, new CompletableFuture<>());
    }
}
