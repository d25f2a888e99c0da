package eu.sdep.infra.log;

import eu.sdep.events.StreamId;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;

/** One append, serialised by its own thread and waiting for a commit. */
record PendingAppend(AppendTerms terms, List<Row> rows, CompletableFuture<List<LogEntry>> result) {
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Row(NewEvent next, EventType type, StreamId stream, UUID streamKey, byte[] content) {}

    static PendingAppend of(AppendTerms terms, List<NewEvent> events) {
        List<Row> rows = events.stream()
                .map(next -> {
                    StreamId stream = next.event().stream();
                    return new Row(
                            next,
                            EventType.of(next.event()),
                            stream,
                            StreamKey.of(stream),
                            Leaves.content(terms.origin(), next));
                })
                .toList();
        // The events of an append share one time, and time must rise within a stream.
        if (rows.isEmpty() || rows.stream().map(Row::streamKey).distinct().count() != rows.size()) {
            throw new IllegalArgumentException("An append holds one event for each of one or more streams");
        }
        return new PendingAppend(terms, rows, new CompletableFuture<>());
    }
}
