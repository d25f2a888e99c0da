package eu.sdep.query.register;

import eu.sdep.api.registry.RegistryRegistration;
import eu.sdep.events.Registration;
import eu.sdep.events.RegistrationEvent.RegistrationRecorded;
import eu.sdep.infra.sheet.RegistrationColumns;
import eu.sdep.query.scope.Readers;
import eu.sdep.query.versions.RecordKind;
import eu.sdep.query.versions.StoredVersion;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

public final class RegistrationKind implements RecordKind<StoredVersion, RegistryRegistration> {
    @Override
    public String name() {
        return "Registration";
    }

    @Override
    public String table() {
        return "registration_version";
    }

    @Override
    public Readers readers() {
        return Readers.REGISTRATIONS;
    }

    @Override
    public StoredVersion read(StoredVersion stored) {
        return stored;
    }

    @Override
    public Function<StoredVersion, RegistryRegistration> face(List<StoredVersion> versions) {
        return RegistrationKind::shown;
    }

    @Override
    public Set<String> detailFields() {
        return Set.of("registrationNumber", "address");
    }

    @Override
    public Sheet<StoredVersion> sheet() {
        return new Sheet<>(
                "registrations",
                RegistrationColumns.FORM.exportHeaders(),
                stored -> RegistrationColumns.exportRow(shown(stored)));
    }

    private static RegistryRegistration shown(StoredVersion stored) {
        return RegistryRegistration.of(
                (RegistrationRecorded) stored.entry().event(), stored.details(Registration.class), stored.version());
    }
}
