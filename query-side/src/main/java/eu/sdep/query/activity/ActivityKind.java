package eu.sdep.query.activity;

import eu.sdep.api.input.Timestamps;
import eu.sdep.api.model.ActivityVersion;
import eu.sdep.api.model.ChangeType;
import eu.sdep.api.registry.RegistryActivity;
import eu.sdep.api.registry.RegistryChange;
import eu.sdep.events.ActivityEvent.ActivitySubmitted;
import eu.sdep.events.Dwelling;
import eu.sdep.infra.directory.Directory;
import eu.sdep.infra.sheet.ActivityColumns;
import eu.sdep.query.scope.Readers;
import eu.sdep.query.versions.RecordKind;
import eu.sdep.query.versions.RecordKind.Change;
import eu.sdep.query.versions.StoredVersion;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.springframework.stereotype.Component;

@Component
public record ActivityKind(Directory directory) implements RecordKind<ActivityVersion, RegistryActivity> {
    @Override
    public String name() {
        return "Activity";
    }

    @Override
    public String table() {
        return "activity_version";
    }

    @Override
    public Readers readers() {
        return Readers.ACTIVITIES;
    }

    @Override
    public ActivityVersion read(StoredVersion stored) {
        return directory.activity(
                (ActivitySubmitted) stored.entry().event(),
                stored.version(),
                stored.details(Dwelling.class),
                stored.erased());
    }

    @Override
    public Function<ActivityVersion, RegistryActivity> face(List<ActivityVersion> versions) {
        return RegistryActivity::of;
    }

    @Override
    public Set<String> detailFields() {
        return Set.of("activityName", "url", "address", "registrationNumber");
    }

    @Override
    public Sheet<ActivityVersion> sheet() {
        return new Sheet<>("activities", ActivityColumns.exportHeaders(), ActivityColumns::exportRow);
    }

    @Override
    public Feed<ActivityVersion> feed() {
        return new Feed<>(
                ChangeType.of(name()),
                (change, version) -> notice(change).with(version == null ? null : RegistryActivity.of(version)));
    }

    /** Ids and position only. */
    public static RegistryChange notice(Change change) {
        var activity = (ActivitySubmitted) change.version();
        return new RegistryChange(
                change.position(),
                change.type(),
                Timestamps.format(change.time()),
                activity.platformId(),
                activity.activityId(),
                activity.area().areaId(),
                null);
    }
}
