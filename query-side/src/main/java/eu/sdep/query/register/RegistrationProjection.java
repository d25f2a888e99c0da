package eu.sdep.query.register;

import eu.sdep.events.RegistrationEvent;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.query.readmodel.Projection;
import eu.sdep.query.versions.VersionTable;
import java.util.List;

/** Keeps the versions of registrations. */
public record RegistrationProjection(Db db) implements Projection {
    @Override
    public void apply(List<LogEntry> batch) {
        new VersionTable(db, "registration_version")
                .apply(
                        batch,
                        RegistrationEvent.class,
                        RegistrationEvent.RegistrationRecorded.class,
                        "authority_id, registration_id",
                        (row, registration, position) ->
                                row.text(registration.authorityId()).text(registration.registrationId()));
    }
}
