package eu.sdep.toy;

import eu.sdep.api.model.FeedItem;
import eu.sdep.infra.caller.Role;
import eu.sdep.query.scope.Readers;
import eu.sdep.query.versions.RecordKind;
import eu.sdep.query.versions.StoredVersion;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

final class NoteKind implements RecordKind<StoredVersion, NoteKind.Note> {
    record Note(String noteId, String authority, String text, boolean erased) {}

    record NoteChange(long position, String type, String noteId, Note note) implements FeedItem {}

    @Override
    public String name() {
        return "Note";
    }

    @Override
    public String table() {
        return "note_version";
    }

    @Override
    public Readers readers() {
        return new Readers(
                "notes",
                Map.of(
                        Role.PLATFORM,
                        Readers.Reach.OF_PLATFORM,
                        Role.AUTHORITY,
                        Readers.Reach.OF_AUTHORITY,
                        Role.AUDITOR,
                        Readers.Reach.ALL));
    }

    @Override
    public StoredVersion read(StoredVersion stored) {
        return stored;
    }

    @Override
    public Function<StoredVersion, Note> face(List<StoredVersion> versions) {
        return NoteKind::shown;
    }

    @Override
    public Set<String> detailFields() {
        return Set.of("text");
    }

    @Override
    public Sheet<StoredVersion> sheet() {
        return new Sheet<>(
                "notes",
                List.of("noteId", "text"),
                stored -> Arrays.asList(shown(stored).noteId(), shown(stored).text()));
    }

    @Override
    public Feed<StoredVersion> feed() {
        return new Feed<>(
                Set.of("NoteWritten", "NoteWithdrawn", "NoteRemoved"),
                (change, stored) -> new NoteChange(
                        change.position(),
                        change.type(),
                        change.version().stream().recordId(),
                        stored == null ? null : shown(stored)));
    }

    private static Note shown(StoredVersion stored) {
        var note = (NoteEvent.NoteWritten) stored.entry().event();
        NoteEvent.Text text = stored.details(NoteEvent.Text.class);
        return new Note(note.noteId(), note.authorityId(), text == null ? null : text.text(), stored.erased());
    }
}
