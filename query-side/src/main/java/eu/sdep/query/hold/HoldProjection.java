package eu.sdep.query.hold;

import eu.sdep.events.HoldEvent;
import eu.sdep.events.HoldEvent.HoldPlaced;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.query.readmodel.Projection;
import eu.sdep.query.versions.VersionTable;
import java.util.List;

public record HoldProjection(Db db) implements Projection {
    @Override
    public void apply(List<LogEntry> batch) {
        new VersionTable(db, "hold")
                .apply(
                        batch,
                        HoldEvent.class,
                        HoldPlaced.class,
                        "authority_id",
                        (row, hold, position) -> row.text(hold.authorityId()));
    }
}
