package eu.sdep.query.export;

import eu.sdep.events.AreaEvent.AreaVersioned;
import eu.sdep.events.Digest;
import eu.sdep.events.HasDetails;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.EventType;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.infra.log.SealedDetails;
import eu.sdep.verifier.ProofFailure;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Checks what is stored beside the events, which hold only its digest: details and area files. */
record Attachments(Db db) {
    private static final String WITH_DETAILS = EventType.ALL.stream()
            .filter(type -> type.rareName() != null && HasDetails.class.isAssignableFrom(type.javaType()))
            .map(type -> " or rare_type = '" + type.name() + "'")
            .collect(Collectors.joining("", "select position from event where rare_type is null", ""));
    private static final String KEPT = "select position from stored_details";
    private static final String HELD = "select position from held_details";
    private static final String COVERED_BY = """
            select generate_series((span ->> 'from')::bigint, least((span ->> 'to')::bigint, position))
            from event, json_array_elements(convert_from(leaf, 'UTF8')::json -> 'data' -> 'spans') span
            where rare_type = '%s'""";
    private static final String ERASED = COVERED_BY.formatted("DwellingsErased");
    private static final String WITHHELD = COVERED_BY.formatted("DetailsWithheld");

    /** @param filedUnder the authority that the details' row names */
    void check(LogEntry entry, @Nullable SealedDetails details, @Nullable String filedUnder) {
        if (details != null
                && !(details.belongsTo(entry)
                        && entry.event() instanceof HasDetails event
                        && (event.collector().equals(filedUnder)
                                || event.holder().equals(filedUnder)))) {
            throw new ProofFailure(
                    "The dwelling details at position " + entry.position() + " were changed after they were recorded.");
        }
        if (entry.event() instanceof AreaVersioned area) {
            checkFile(entry.position(), area.content().file());
        }
    }

    private void checkFile(long position, Digest recorded) {
        Optional<Digest> stored = db.sql("select content from area_file where digest = ?")
                .param(recorded.hex())
                .query((row, index) -> Digest.of(row.getBytes(1)))
                .optional();
        if (!stored.equals(Optional.of(recorded))) {
            throw new ProofFailure("The file of the area at position " + position
                    + (stored.isEmpty() ? " is missing." : " was changed."));
        }
    }

    /** An erasure comes long after what it erases, so the database compares the sets. The events must have passed. */
    void requireErasuresToMatch() {
        requireNone(
                WITH_DETAILS + " except " + KEPT + " except " + ERASED, "are gone, and no erasure event covers them.");
        requireNone(KEPT + " intersect " + ERASED, "are still stored, though the log says they were erased.");
        requireNone(KEPT + " except " + WITH_DETAILS, "belong to no event.");
        requireNone(HELD + " except " + WITHHELD, "are hidden, and no event says that they were withheld.");
        requireNone("select position from dwelling intersect " + WITHHELD, "are not hidden, though the log says so.");
    }

    private void requireNone(String positions, String fault) {
        Optional<Long> first = db.sql(positions + " order by 1 limit 1")
                .query((row, index) -> row.getLong(1))
                .optional();
        if (first.isPresent()) {
            throw new ProofFailure("The dwelling details at position " + first.get() + " " + fault);
        }
    }
}
