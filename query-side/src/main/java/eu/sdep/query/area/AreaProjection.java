package eu.sdep.query.area;

import eu.sdep.events.AreaEvent;
import eu.sdep.events.AreaEvent.AreaVersioned;
import eu.sdep.events.PartyEvent.AuthorityDeactivated;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.query.readmodel.Projection;
import eu.sdep.query.versions.VersionTable;
import java.util.List;

public record AreaProjection(Db db) implements Projection {
    @Override
    public void apply(List<LogEntry> batch) {
        new VersionTable(db, "area_version")
                .apply(
                        batch,
                        AreaEvent.class,
                        AreaVersioned.class,
                        "authority_id, area_id, regulation, file",
                        (row, area, position) -> row.text(area.authorityId())
                                .text(area.areaId())
                                .text(area.content().regulation().toString())
                                .text(area.content().file().hex()));
        if (batch.stream().anyMatch(entry -> entry.event() instanceof AreaVersioned)) {
            // A file can gain its shape when it is sent again, and the other areas that use it then gain it too.
            db.sql("""
                    update area_version
                    set bounds = (select box(point(west, south), point(east, north)) from area_shape where digest = file)
                    where bounds is null and file in (select file from area_version where position >= ?)""").param(batch.get(0).position()).update();
        }
        for (LogEntry entry : batch) {
            if (entry.event() instanceof AuthorityDeactivated authority) {
                db.sql("update area_version set ended_position = ? where ended_position is null and authority_id = ?")
                        .params(entry.position(), authority.clientId())
                        .update();
            }
        }
    }
}
