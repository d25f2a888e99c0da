package eu.sdep.query.area;

import eu.sdep.events.AreaEvent;
import eu.sdep.events.AreaEvent.AreaVersioned;
import eu.sdep.events.PartyEvent.AuthorityDeactivated;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.query.readmodel.Projection;
import java.util.List;

public record AreaProjection(Db db) implements Projection {
    private static final String END_CURRENT =
            "update area_version set ended_position = ? where ended_position is null and authority_id = ?";

    @Override
    public void apply(List<LogEntry> batch) {
        for (LogEntry entry : batch) {
            if (entry.event() instanceof AreaEvent area) {
                db.sql(END_CURRENT + " and area_id = ?")
                        .params(entry.position(), area.authorityId(), area.areaId())
                        .update();
            }
            if (entry.event() instanceof AreaVersioned area) {
                db.sql("""
                        insert into area_version (position, version, authority_id, area_id, regulation, bounds)
                        values (?, ?, ?, ?, ?,
                            (select box(point(west, south), point(east, north)) from area_shape where digest = ?))""")
                        .params(
                                entry.position(),
                                entry.version(),
                                area.authorityId(),
                                area.areaId(),
                                area.content().regulation().toString(),
                                area.content().file().hex())
                        .update();
            }
            if (entry.event() instanceof AuthorityDeactivated authority) {
                db.sql(END_CURRENT)
                        .params(entry.position(), authority.clientId())
                        .update();
            }
        }
    }
}
