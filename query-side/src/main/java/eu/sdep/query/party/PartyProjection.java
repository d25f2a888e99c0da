package eu.sdep.query.party;

import eu.sdep.events.PartyEvent;
import eu.sdep.events.PartyEvent.PartyVersioned;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.query.readmodel.Projection;
import eu.sdep.query.versions.VersionTable;
import java.util.List;

public record PartyProjection(Db db) implements Projection {
    @Override
    public void apply(List<LogEntry> batch) {
        new VersionTable(db, "party_version")
                .apply(
                        batch,
                        PartyEvent.class,
                        PartyVersioned.class,
                        "kind, client_id",
                        (row, party, position) ->
                                row.text(party.kind().toString()).text(party.clientId()));
    }
}
