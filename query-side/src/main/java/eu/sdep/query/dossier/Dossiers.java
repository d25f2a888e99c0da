package eu.sdep.query.dossier;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparing;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import eu.sdep.api.input.QueryParameter;
import eu.sdep.api.model.ActivityVersion;
import eu.sdep.api.model.Recorded;
import eu.sdep.api.model.Version;
import eu.sdep.api.registry.FindingPage;
import eu.sdep.api.registry.Receipt;
import eu.sdep.api.registry.RegistryCase;
import eu.sdep.api.registry.RegistryDwelling;
import eu.sdep.api.registry.RegistryFinding;
import eu.sdep.api.registry.RegistryRegistration;
import eu.sdep.events.PartyKind;
import eu.sdep.events.Registration;
import eu.sdep.events.RegistrationEvent;
import eu.sdep.events.StreamId;
import eu.sdep.formats.sheet.SheetFormat;
import eu.sdep.formats.sheet.SheetWriter;
import eu.sdep.infra.directory.CaseFiles;
import eu.sdep.infra.directory.Directory;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.sheet.ActivityColumns;
import eu.sdep.query.cases.CaseQueries;
import eu.sdep.query.dwelling.DwellingQueries;
import eu.sdep.query.findings.DwellingFilter;
import eu.sdep.query.findings.FindingFilter;
import eu.sdep.query.findings.FindingQueries;
import eu.sdep.query.findings.Id;
import eu.sdep.query.proof.Checkpoints;
import eu.sdep.query.proof.ProofQueries;
import eu.sdep.query.readmodel.ModelSettings;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.readmodel.Window;
import eu.sdep.query.scope.Scope;
import eu.sdep.verifier.DossierVerifier;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Collects a case's evidence, and packs it with its proofs. */
@Component
record Dossiers(
        Queries queries,
        CaseQueries cases,
        CaseFiles files,
        EventLog log,
        Directory directory,
        ModelSettings settings,
        Checkpoints checkpoints) {
    private static final int MAX_STAYS = 10_000;
    private static final int MAX_FINDINGS = 200;
    private static final int PROOFS_AT_A_TIME = 500;

    /** The whole ZIP file, so that a failure is an error and never half a dossier. */
    byte[] of(Scope scope, String caseId, @Nullable Integer year) throws IOException {
        List<Recorded> history = cases.history(scope, caseId);
        RegistryCase file = files.caseOf(history);
        String authorityId = scope.clientId().get();
        List<DwellingQueries.Found> pages = pages(scope, file.dwellingId(), year);
        RegistryDwelling dwelling = pages.isEmpty() ? null : pages.get(0).dwelling();
        List<ActivityVersion> stays = pages.stream()
                .flatMap(page -> page.stays().items().stream())
                .filter(stay -> stay.dwelling() != null)
                .sorted(comparing((ActivityVersion stay) -> stay.stay().checkIn())
                        .thenComparingLong(stay -> stay.version().position()))
                .toList();
        List<Recorded> registration = dwelling == null || dwelling.registrationId() == null
                ? List.of()
                : log.history(StreamId.registration(authorityId, dwelling.registrationId()), authorityId);
        List<StreamId> orders = CaseFiles.ordersIn(history);
        FindingFilter filter = dwelling == null
                ? null
                : new FindingFilter(
                        new DwellingFilter(authorityId, null, null, null, null),
                        Id.DWELLING.key(dwelling.dwellingId()),
                        null,
                        null,
                        FindingFilter.Sort.GRAVEST,
                        false);
        List<RegistryFinding> findings = filter == null ? List.of() : findings(scope, filter, year);

        var dossier = new Dossier(
                directory
                        .party(PartyKind.AUTHORITY, authorityId)
                        .map(party -> party.latest().name())
                        .orElse(authorityId),
                file,
                dwelling,
                year,
                registration.stream()
                        .flatMap(step -> step.event() instanceof RegistrationEvent.RegistrationRecorded version
                                ? Stream.of(
                                        RegistryRegistration.of(version, (Registration) step.details(), step.version()))
                                : Stream.empty())
                        .toList(),
                findings,
                dwelling == null ? 0 : dwelling.openFindings(),
                stays,
                pages.isEmpty() ? 0 : pages.get(0).erasedStays(),
                files.orders(
                        log.latest(orders).values().stream()
                                .map(EventLog.Latest::entry)
                                .sorted(comparing(entry -> orders.indexOf(entry.stream())))
                                .toList(),
                        authorityId,
                        Instant.now()),
                checkpoints.key().toString(),
                settings.get().zone(),
                settings.get().knowledge(),
                Instant.now());
        List<StreamId> limits = stays.stream()
                .map(stay -> StreamId.rules(authorityId, stay.area().areaId()))
                .distinct()
                .toList();
        return pack(
                dossier,
                authorityId,
                Stream.of(
                                stays.stream().map(ActivityVersion::version),
                                registration.stream().map(Recorded::version),
                                log.histories(orders, authorityId).values().stream()
                                        .flatMap(List::stream)
                                        .map(Recorded::version),
                                log.latest(limits).values().stream()
                                        .map(rules -> rules.entry().asVersion()))
                        .flatMap(versions -> versions)
                        .map(Version::position)
                        .sorted()
                        .toList());
    }

    private List<DwellingQueries.Found> pages(Scope scope, @Nullable String dwellingId, @Nullable Integer year) {
        List<DwellingQueries.Found> pages = new ArrayList<>();
        for (Window window = Window.first(QueryParameter.MAX_LIMIT);
                dwellingId != null && window != null;
                window = pages.get(pages.size() - 1).stays().rest()) {
            if (pages.size() * QueryParameter.MAX_LIMIT >= MAX_STAYS) {
                throw new Refused(
                        Cause.BUSINESS_RULE,
                        "A dossier takes at most " + MAX_STAYS + " stays; ask for one year, or split the dwelling");
            }
            pages.add(queries.ask(new DwellingQueries.FindDwelling(scope, dwellingId, year, window)));
        }
        return pages;
    }

    private List<RegistryFinding> findings(Scope scope, FindingFilter filter, @Nullable Integer year) {
        List<RegistryFinding> findings = new ArrayList<>();
        String cursor = null;
        do {
            FindingPage page = queries.ask(new FindingQueries.ListFindings(scope, filter, cursor, MAX_FINDINGS));
            page.items().stream()
                    .filter(finding -> year == null || finding.year() == null || year.equals(finding.year()))
                    .forEach(findings::add);
            cursor = page.next();
        } while (cursor != null && findings.size() < MAX_FINDINGS);
        return findings;
    }

    private byte[] pack(Dossier dossier, String authorityId, List<Long> proven) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            var sums = new StringJoiner("\n", "", "\n");
            sums.add(add(zip, "report.pdf", DossierReport.of(dossier)));
            sums.add(add(zip, "stays.csv", csv(dossier.stays())));
            for (int from = 0; from < proven.size(); from += PROOFS_AT_A_TIME) {
                Collection<EventLog.Latest> events = log.withDetails(
                                proven.stream()
                                        .skip(from)
                                        .limit(PROOFS_AT_A_TIME)
                                        .mapToLong(Long::longValue),
                                authorityId)
                        .values();
                for (Receipt proof : queries.ask(new ProofQueries.ProveEvents(events))) {
                    sums.add(add(
                            zip,
                            DossierVerifier.PROOFS + proof.position() + ".json",
                            JsonMapper.shared().writeValueAsBytes(proof)));
                }
            }
            byte[] list = sums.toString().getBytes(UTF_8);
            add(zip, DossierVerifier.SUMS, list);
            add(
                    zip,
                    DossierVerifier.CHECKPOINT,
                    queries.ask(new ProofQueries.SignWith(DossierVerifier.extension(list)))
                            .getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }

    private static byte[] csv(List<ActivityVersion> stays) throws IOException {
        var bytes = new ByteArrayOutputStream();
        SheetWriter sheet = SheetWriter.open(SheetFormat.CSV, bytes, ActivityColumns.exportHeaders());
        for (ActivityVersion stay : stays) {
            sheet.row(ActivityColumns.exportRow(stay));
        }
        sheet.finish();
        return bytes.toByteArray();
    }

    /** Gives the file's line for the list of digests. */
    private static String add(ZipOutputStream zip, String name, byte[] content) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(content);
        return DossierVerifier.sum(name, content);
    }
}
