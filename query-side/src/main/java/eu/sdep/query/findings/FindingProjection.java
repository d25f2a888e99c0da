package eu.sdep.query.findings;

import eu.sdep.events.AuthoritySettingsSet;
import eu.sdep.events.DwellingEvent;
import eu.sdep.events.PartyEvent;
import eu.sdep.events.RegistrationEvent;
import eu.sdep.events.RulesEvent.AreaRulesSet;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.query.readmodel.Projection;
import java.util.List;

/**
 * Notes which spellings and areas are due for the {@link FindingEvaluator}. It reads the batch's versions, so it runs
 * after the projections of activities and registrations.
 */
public record FindingProjection(Db db) implements Projection {
    /**
     * If the spelling {@code changed} is a registration's, gives those of the stays whose findings it can change without a
     * link: its distinctive number under another authority, and a similar number in any house under its own.
     */
    static final String OF_SIMILAR_STAYS = """
            select authority_id, key from (
                (select * from spelling where number_key = changed.number_key and changed.distinctive
                    and authority_id <> changed.authority_id offset 0)
                union all %s) similar_one
            where changed.registration_id is not null and registration_id is null""".formatted(Registers.similar("registration_id is null"));

    @Override
    public void apply(List<LogEntry> batch) {
        long first = batch.get(0).position();
        var due = new DueSpellings(db);
        due.addChangedAfter(first - 1);
        if (batch.stream().anyMatch(entry -> entry.event() instanceof RegistrationEvent)) {
            due.addAnew(first, """
                    select affected.* from (
                        (select spelling_key from registration_version where position >= ? order by position)
                        union all (select spelling_key from registration_version where ended_position >= ? order by ended_position)) version
                    cross join lateral (select * from spelling where key = version.spelling_key offset 0) changed
                    cross join lateral (select changed.authority_id, changed.key union all (%s)) affected""".formatted(OF_SIMILAR_STAYS), first, first);
        }
        for (LogEntry entry : batch) {
            if (entry.event() instanceof AreaRulesSet rules) {
                new DueAreas(db).add(rules.authorityId(), rules.areaId(), entry.position());
            } else if (entry.event() instanceof AuthoritySettingsSet settings) {
                new DueAreas(db).add(settings.authorityId(), DueAreas.ALL, entry.position());
            } else if (entry.event() instanceof PartyEvent.AuthorityDeactivated ended) {
                new DueAreas(db).add(ended.clientId(), DueAreas.ALL, entry.position());
            } else if (entry.event() instanceof DwellingEvent correction) {
                Long[] keys = Neighbourhood.keysOf(correction).toArray(Long[]::new);
                db.sql("insert into dwelling_correction (spelling_key, position) select unnest(?::bigint[]), ?")
                        .param(keys)
                        .param(entry.position())
                        .update();
                due.addAnew(
                        entry.position(), "select authority_id, key from spelling where key = any(?)", (Object) keys);
            }
        }
    }
}
