package eu.sdep.query.dossier;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import eu.sdep.api.input.QueryParameter;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.web.Face;
import eu.sdep.infra.web.QueryString;
import eu.sdep.infra.web.Route;
import eu.sdep.query.findings.DwellingFilter;
import eu.sdep.query.scope.Scope;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.function.IOSupplier;
import org.springframework.http.HttpHeaders;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@RestController
final class DossierRoutes {
    private static final String ZIP = "application/zip";
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private final Dossiers dossiers;

    /** A dossier is made in memory. An authority makes one at a time, so that it leaves the other place to the rest. */
    private final Semaphore places = new Semaphore(2, true);

    private final Map<String, Semaphore> placeOfAuthority = new ConcurrentHashMap<>();

    DossierRoutes(Dossiers dossiers) {
        this.dossiers = dossiers;
    }

    @GetMapping(Face.REGISTRY_ROOT + "/cases/{caseId}/dossier")
    @Route(
            id = "getDossier",
            summary = "Gives a report to print, the stays as CSV, and proofs that the verifier checks offline",
            action = "export",
            resource = "case",
            refusals = 404,
            query = QueryParameter.YEAR)
    @ApiResponse(
            responseCode = "200",
            description = "A ZIP file.",
            content = @Content(mediaType = ZIP, schema = @Schema(type = "string", format = "binary")))
    void dossier(Caller caller, @PathVariable String caseId, QueryString query, HttpServletResponse response)
            throws IOException {
        Scope scope = Scope.as(Role.AUTHORITY, caller);
        Integer year = DwellingFilter.of(query).year();
        byte[] zip = within(
                placeOfAuthority.computeIfAbsent(caller.id(), first -> new Semaphore(1, true)),
                () -> within(places, () -> dossiers.of(scope, caseId, year)));
        response.setContentType(ZIP);
        response.setContentLength(zip.length);
        // The case was found, so its id is one that we made.
        response.setHeader(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"dossier-" + caseId + ".zip\"");
        response.getOutputStream().write(zip);
    }

    private static byte[] within(Semaphore permits, IOSupplier<byte[]> work) throws IOException {
        try {
            if (permits.tryAcquire(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
                try {
                    return work.get();
                } finally {
                    permits.release();
                }
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
        throw new Refused(Cause.UNAVAILABLE, "Other dossiers are being made; try again shortly");
    }
}
