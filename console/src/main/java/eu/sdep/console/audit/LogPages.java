package eu.sdep.console.audit;

import static java.util.Objects.requireNonNull;

import eu.sdep.api.error.FieldError;
import eu.sdep.api.error.Refused;
import eu.sdep.api.input.QueryParameter;
import eu.sdep.api.registry.Page;
import eu.sdep.console.area.AreaPages;
import eu.sdep.console.page.ChangedField;
import eu.sdep.console.page.Choice;
import eu.sdep.console.page.Form;
import eu.sdep.console.page.Visit;
import eu.sdep.events.ActivityEvent;
import eu.sdep.events.AreaEvent;
import eu.sdep.infra.log.EventType;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.infra.log.StoredJson;
import eu.sdep.infra.web.QueryString;
import eu.sdep.infra.web.Route;
import eu.sdep.query.audit.AuditQueries;
import eu.sdep.query.export.Audits;
import eu.sdep.query.proof.ProofQueries;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.versions.Differences;
import eu.sdep.verifier.ProofFailure;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;

@RestController
@RequestMapping(Visit.ROOT + "/log")
public record LogPages(Queries queries, Audits audits) {
    /** @param changes since the row above, when the list is one record's timeline */
    public record Row(LogEntry entry, String type, List<ChangedField> changes) {
        public String data() {
            return StoredJson.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(entry.event());
        }

        /** The record's own page, for the kinds that have one. */
        public @Nullable String page() {
            if (entry.event() instanceof ActivityEvent stay) {
                return Visit.link("/stays/" + stay.platformId() + "/" + stay.activityId());
            }
            return entry.event() instanceof AreaEvent area
                    ? Visit.link(AreaPages.address(area.authorityId(), area.areaId()))
                    : null;
        }
    }

    public record ListView(Form form, Page<Row> rows) {}

    public record Check(Form form, Audits.@Nullable Verified verified, String checkpoint, String key) {}

    public static List<Choice> types(Visit visit) {
        Stream<String> types = EventType.ALL.stream().map(EventType::name).distinct();
        return Choice.anyOr(visit, "event", types.map(type -> new Choice(type, label(visit, type))));
    }

    private static String label(Visit visit, String type) {
        return visit.language().textOr("event." + type, type);
    }

    @GetMapping
    @Route(id = "logPage", summary = "Browses the log", action = "list", resource = "event")
    ResponseEntity<String> list(Visit visit) {
        visit.scope().requireAuditor();
        QueryString query = visit.query();
        try {
            List<LogEntry> entries = queries.ask(new AuditQueries.ListEvents(
                    visit.scope(),
                    query.number(QueryParameter.AFTER, 0),
                    query.text(QueryParameter.EVENT_TYPE),
                    query.text(QueryParameter.STREAM),
                    query.text(QueryParameter.ACTOR),
                    Visit.PAGE_SIZE));
            List<Row> rows = IntStream.range(0, entries.size())
                    .mapToObj(index -> row(visit, entries.get(Math.max(0, index - 1)), entries.get(index)))
                    .toList();
            return visit.show(
                    "audit/log",
                    new ListView(
                            new Form(query),
                            Page.of(rows, Visit.PAGE_SIZE, row -> row.entry().position(), row -> row)));
        } catch (Refused refused) {
            return visit.show(
                    refused.reason().status(),
                    "audit/log",
                    new ListView(new Form(query).refused(refused), new Page<>(List.of(), null)));
        }
    }

    @GetMapping("/verify")
    @Route(id = "verifyPage", summary = "The form for a check", action = "read", resource = "log")
    ResponseEntity<String> form(Visit visit) {
        visit.scope().requireAuditor();
        return show(visit, Form.EMPTY, null);
    }

    @PostMapping("/verify")
    @Route(
            id = "verifyLog",
            summary = "Checks the log against an earlier checkpoint",
            action = "read",
            resource = "log")
    ResponseEntity<String> verify(Visit visit, Form form) {
        try {
            return show(visit, form, audits.verify(visit.scope(), form.value("checkpoint")));
        } catch (ProofFailure failure) {
            return show(
                    visit,
                    form.refused(
                            Refused.body(FieldError.at("checkpoint", "proof", requireNonNull(failure.getMessage())))),
                    null);
        }
    }

    @GetMapping("/export")
    @Route(id = "exportLog", summary = "The log as a file", action = "list", resource = "event")
    void export(Visit visit, HttpServletResponse response) throws IOException {
        response.setContentType(MediaType.APPLICATION_OCTET_STREAM_VALUE);
        response.setHeader(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"log.export\"");
        audits.export(visit.scope(), response.getOutputStream());
    }

    /** A log that contradicts itself gets no new checkpoint, and the auditor must still see the result of the check. */
    private ResponseEntity<String> show(Visit visit, Form form, Audits.@Nullable Verified verified) {
        String checkpoint = form.errors().isEmpty() ? queries.ask(new ProofQueries.CurrentCheckpoint()) : "";
        return visit.show(form.status(), "audit/verify", new Check(form, verified, checkpoint, audits.key()));
    }

    private static Row row(Visit visit, LogEntry above, LogEntry entry) {
        boolean follows = above.stream().equals(entry.stream())
                && above.event().getClass() == entry.event().getClass();
        JsonNode before = StoredJson.MAPPER.valueToTree(above.event());
        JsonNode after = StoredJson.MAPPER.valueToTree(entry.event());
        // Each version has its own salt, so its digest always differs.
        List<String> changed = follows
                ? Differences.between(before, after, Set.of()).stream()
                        .filter(path -> !path.equals("dwelling"))
                        .toList()
                : List.of();
        return new Row(
                entry,
                label(visit, EventType.of(entry.event()).name()),
                ChangedField.of(visit, changed, before, after));
    }
}
