package eu.sdep.query.party;

import eu.sdep.events.PartyEvent;
import eu.sdep.events.PartyEvent.PartyVersioned;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.query.readmodel.Projection;
import java.util.List;

public record PartyProjection(Db db) implements Projection {
    @Override
    public void apply(List<LogEntry> batch) {
        for (LogEntry entry : batch) {
            if (entry.event() instanceof PartyEvent party) {
                db.sql(
                                "update party_version set ended_position = ? where kind = ? and client_id = ? and ended_position is null")
                        .params(entry.position(), party.kind().toString(), party.clientId())
                        .update();
            }
            if (entry.event() instanceof PartyVersioned party) {
                db.sql("insert into party_version (position, version, kind, client_id) values (?, ?, ?, ?)")
                        .params(entry.position(), entry.version(), party.kind().toString(), party.clientId())
                        .update();
            }
        }
    }
}
