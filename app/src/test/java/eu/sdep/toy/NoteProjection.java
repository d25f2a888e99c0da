package eu.sdep.toy;

import eu.sdep.infra.database.Db;
import eu.sdep.query.readmodel.ModelSettings;
import eu.sdep.query.readmodel.Projection;
import eu.sdep.query.readmodel.ReadModelSource;
import eu.sdep.query.versions.VersionTable;
import java.util.List;

public final class NoteProjection implements ReadModelSource {
    @Override
    public String migrations() {
        return "notes";
    }

    @Override
    public List<List<Projection>> lanes(Db db, ModelSettings settings) {
        return List.of(List.of(batch -> new VersionTable(db, "note_version")
                .apply(
                        batch,
                        NoteEvent.class,
                        NoteEvent.NoteWritten.class,
                        "authority_id, platform_id",
                        (row, note, position) -> row.text(note.authorityId()).text(note.platformId()))));
    }
}
