package eu.sdep.query.dossier;

import eu.sdep.api.model.ActivityVersion;
import eu.sdep.api.registry.RegistryCase;
import eu.sdep.api.registry.RegistryDwelling;
import eu.sdep.api.registry.RegistryFinding;
import eu.sdep.api.registry.RegistryOrder;
import eu.sdep.api.registry.RegistryRegistration;
import eu.sdep.dwellings.Knowledge;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a dossier says. It has no notes, because it leaves the authority.
 *
 * @param dwelling null once nothing is left of it
 * @param stays in order of check-in
 * @param findings the gravest first; a page of them
 * @param year null for all
 */
record Dossier(
        String authority,
        RegistryCase file,
        @Nullable RegistryDwelling dwelling,
        @Nullable Integer year,
        List<RegistryRegistration> registration,
        List<RegistryFinding> findings,
        long findingCount,
        List<ActivityVersion> stays,
        long erasedStays,
        List<RegistryOrder> orders,
        String logKey,
        ZoneId zone,
        Knowledge knowledge,
        Instant madeAt) {
    @Override
    public String toString() {
        return "Dossier[" + file.caseId() + "]";
    }
}
