package eu.sdep.toy;

import eu.sdep.events.Details;
import eu.sdep.events.Digest;
import eu.sdep.events.Event;
import eu.sdep.events.HasDetails;
import eu.sdep.events.StreamId;
import eu.sdep.infra.log.EventType;
import java.util.List;

/** A toy kind of record: a platform's note for an authority. Its text is personal data. */
public sealed interface NoteEvent extends Event {
    String platformId();

    String noteId();

    @Override
    default StreamId stream() {
        return streamOf(platformId(), noteId());
    }

    static StreamId streamOf(String platformId, String noteId) {
        return new StreamId("note/" + platformId + "/" + noteId);
    }

    record Text(String registration, String text) implements Details {}

    record NoteWritten(String platformId, String noteId, String authorityId, Digest details)
            implements NoteEvent, HasDetails {
        @Override
        public Class<Text> detailsType() {
            return Text.class;
        }
    }

    record NoteWithdrawn(String platformId, String noteId) implements NoteEvent {}

    final class Types implements EventType.Source {
        @Override
        public List<EventType> types() {
            return List.of(
                    new EventType("NoteWritten", 1, NoteWritten.class, false),
                    new EventType("NoteWithdrawn", 1, NoteWithdrawn.class, false));
        }
    }
}
