package eu.sdep.query.hold;

import eu.sdep.events.HoldEvent.HoldPlaced;
import eu.sdep.events.HoldEvent.HoldReleased;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.query.readmodel.Projection;
import java.util.List;

public record HoldProjection(Db db) implements Projection {
    @Override
    public void apply(List<LogEntry> batch) {
        for (LogEntry entry : batch) {
            if (entry.event() instanceof HoldPlaced hold) {
                db.sql("insert into hold (position, stream, authority_id) values (?, ?, ?)")
                        .params(entry.position(), entry.stream().value(), hold.authorityId())
                        .update();
            } else if (entry.event() instanceof HoldReleased) {
                db.sql("delete from hold where stream = ?")
                        .param(entry.stream().value())
                        .update();
            }
        }
    }
}
