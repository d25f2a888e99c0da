package eu.sdep.query.hold;

import eu.sdep.api.input.Timestamps;
import eu.sdep.api.registry.RegistryHold;
import eu.sdep.events.HoldEvent.HoldPlaced;
import eu.sdep.query.scope.Readers;
import eu.sdep.query.versions.RecordKind;
import eu.sdep.query.versions.StoredVersion;
import java.util.List;
import java.util.function.Function;

final class HoldKind implements RecordKind<StoredVersion, RegistryHold> {
    @Override
    public String name() {
        return "Hold";
    }

    @Override
    public String table() {
        return "hold";
    }

    @Override
    public Readers readers() {
        return Readers.HOLDS;
    }

    @Override
    public StoredVersion read(StoredVersion stored) {
        return stored;
    }

    @Override
    public Function<StoredVersion, RegistryHold> face(List<StoredVersion> versions) {
        return stored -> {
            var hold = (HoldPlaced) stored.entry().event();
            return new RegistryHold(
                    hold.authorityId(),
                    hold.platformId(),
                    hold.activityId(),
                    Timestamps.format(stored.entry().time()),
                    stored.entry().position());
        };
    }
}
