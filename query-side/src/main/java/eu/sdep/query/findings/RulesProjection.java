package eu.sdep.query.findings;

import eu.sdep.events.RulesEvent.AreaRulesSet;
import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.query.readmodel.Projection;
import java.util.List;

public record RulesProjection(Db db) implements Projection {
    @Override
    public void apply(List<LogEntry> batch) {
        for (LogEntry entry : batch) {
            if (entry.event() instanceof AreaRulesSet rules) {
                db.sql("""
                        insert into area_rules (authority_id, area_id, max_nights, max_guests) values (?, ?, ?, ?)
                        on conflict (authority_id, area_id) do update set max_nights = excluded.max_nights, max_guests = excluded.max_guests""")
                        .params(rules.authorityId(), rules.areaId())
                        .param(rules.maxNightsPerYear())
                        .param(rules.maxGuests())
                        .update();
                new DueNumbers(db)
                        .addWhere(
                                new Conditions()
                                        .and("authority_id = ? and area_id = ?", rules.authorityId(), rules.areaId()),
                                entry.position());
            }
        }
    }
}
