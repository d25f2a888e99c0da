package eu.sdep.query.party;

import eu.sdep.api.model.PartyVersion;
import eu.sdep.api.registry.RegistryAuthority;
import eu.sdep.api.registry.RegistryPlatform;
import eu.sdep.events.PartyEvent.PartyVersioned;
import eu.sdep.events.PartyKind;
import eu.sdep.query.scope.Readers;
import eu.sdep.query.versions.RecordKind;
import eu.sdep.query.versions.Selection;
import eu.sdep.query.versions.StoredVersion;
import java.util.List;
import java.util.function.Function;

/** Platforms or authorities, as a kind of record. Both are in one table. */
public record PartyRecords<W>(PartyKind kind, Function<PartyVersion, W> shown) implements RecordKind<PartyVersion, W> {
    public static final PartyRecords<RegistryPlatform> PLATFORMS =
            new PartyRecords<>(PartyKind.PLATFORM, RegistryPlatform::of);
    public static final PartyRecords<RegistryAuthority> AUTHORITIES =
            new PartyRecords<>(PartyKind.AUTHORITY, RegistryAuthority::of);

    /** A refusal adds "not found" to this. */
    @Override
    public String name() {
        return "The " + kind + " was";
    }

    @Override
    public String table() {
        return "party_version";
    }

    @Override
    public Selection all() {
        return Selection.of(table()).and("kind = ?", kind.toString());
    }

    @Override
    public Readers readers() {
        return Readers.PARTIES;
    }

    @Override
    public PartyVersion read(StoredVersion stored) {
        var party = (PartyVersioned) stored.entry().event();
        return new PartyVersion(kind, party.clientId(), party.publicId(), party.name(), stored.version());
    }

    @Override
    public Function<PartyVersion, W> face(List<PartyVersion> versions) {
        return shown;
    }
}
