package eu.sdep.query.area;

import eu.sdep.api.model.AreaVersion;
import eu.sdep.api.model.PartyVersion;
import eu.sdep.api.registry.RegistryArea;
import eu.sdep.events.AreaEvent.AreaVersioned;
import eu.sdep.events.PartyKind;
import eu.sdep.infra.directory.Directory;
import eu.sdep.infra.shapes.AreaShapes;
import eu.sdep.query.scope.Readers;
import eu.sdep.query.versions.RecordKind;
import eu.sdep.query.versions.StoredVersion;
import java.util.List;
import java.util.function.Function;
import org.springframework.stereotype.Component;

@Component
public record AreaKind(Directory directory, AreaShapes shapes) implements RecordKind<AreaVersion, RegistryArea> {
    @Override
    public String name() {
        return "Area";
    }

    @Override
    public String table() {
        return "area_version";
    }

    @Override
    public Readers readers() {
        return Readers.AREAS;
    }

    @Override
    public AreaVersion read(StoredVersion stored) {
        var area = (AreaVersioned) stored.entry().event();
        PartyVersion authority = directory.version(PartyKind.AUTHORITY, area.authorityId(), area.authorityVersion());
        return new AreaVersion(area.areaId(), area.content(), authority, stored.version());
    }

    @Override
    public Function<AreaVersion, RegistryArea> face(List<AreaVersion> versions) {
        return shapes.registryFace(versions);
    }

    @Override
    public List<String> unshownChanges(AreaVersion earlier, AreaVersion later) {
        return earlier.content().file().equals(later.content().file()) ? List.of() : List.of("file");
    }
}
