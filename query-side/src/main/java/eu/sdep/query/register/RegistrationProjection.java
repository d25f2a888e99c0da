package eu.sdep.query.register;

import eu.sdep.events.ErasureEvent;
import eu.sdep.events.ErasureEvent.DwellingsErased;
import eu.sdep.events.RegistrationEvent;
import eu.sdep.events.RegistrationEvent.RegistrationRecorded;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.query.readmodel.ModelSettings;
import eu.sdep.query.readmodel.Projection;
import eu.sdep.query.search.SpellingIndex;
import eu.sdep.query.versions.VersionTable;
import java.util.List;
import java.util.Map;

/** Keeps the versions of registrations. */
public record RegistrationProjection(Db db, ModelSettings settings) implements Projection {
    @Override
    public void apply(List<LogEntry> batch) {
        Map<Long, SpellingIndex.Keys> spellings =
                new SpellingIndex(db, settings).add(batch, RegistrationRecorded.class);
        new VersionTable(db, "registration_version")
                .apply(
                        batch,
                        RegistrationEvent.class,
                        RegistrationRecorded.class,
                        "authority_id, registration_id, spelling_key",
                        (row, registration, position) -> row.text(registration.authorityId())
                                .text(registration.registrationId())
                                .bigintOrNull(spellings
                                        .getOrDefault(position, SpellingIndex.Keys.ERASED)
                                        .spelling()));
        for (LogEntry entry : batch) {
            if (entry.event() instanceof DwellingsErased erased) {
                db.sql("update registration_version set spelling_key = null where position = any(?)")
                        .param(erased.positions().toArray())
                        .update();
            } else if (entry.event() instanceof ErasureEvent.DetailsWithheld withheld) {
                db.sql(
                                "update registration_version set withheld = true, held_in_use = coalesce(ended_position > ?, true) where position = any(?)")
                        .param(entry.position())
                        .param(withheld.positions().toArray())
                        .update();
            }
        }
    }
}
