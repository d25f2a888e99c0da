package eu.sdep.console.stay;

import eu.sdep.api.error.Refused;
import eu.sdep.api.input.QueryParameter;
import eu.sdep.api.model.ActivityVersion;
import eu.sdep.api.registry.Page;
import eu.sdep.api.registry.Receipt;
import eu.sdep.api.registry.RegistryActivity;
import eu.sdep.console.page.Choice;
import eu.sdep.console.page.Form;
import eu.sdep.console.page.Step;
import eu.sdep.console.page.Visit;
import eu.sdep.events.StreamId;
import eu.sdep.formats.sheet.SheetFormat;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.web.QueryString;
import eu.sdep.infra.web.Route;
import eu.sdep.query.activity.ActivityFilter;
import eu.sdep.query.activity.ActivityKind;
import eu.sdep.query.activity.ActivityQueries.ListActivities;
import eu.sdep.query.party.PartyRecords;
import eu.sdep.query.proof.ProofQueries;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.readmodel.Slice;
import eu.sdep.query.readmodel.Window;
import eu.sdep.query.scope.Scope;
import eu.sdep.query.versions.Moment;
import eu.sdep.query.versions.RecordHistory;
import eu.sdep.query.versions.Records;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Visit.ROOT + "/stays")
public record StayPages(Queries queries, ActivityKind kind, Records records) {
    public record ListView(
            Form form,
            List<RegistryActivity> stays,
            @Nullable String next,
            List<Choice> platforms) {}

    /** @param stay the last of the versions on this page */
    public record Detail(
            RegistryActivity stay,
            boolean current,
            List<Step> timeline,
            @Nullable String next) {}

    public static String address(RegistryActivity stay) {
        return "/stays/" + stay.platformId() + "/" + stay.activityId();
    }

    @GetMapping
    @Route(id = "staysPage", summary = "Searches stays, and exports them", action = "list", resource = "activity")
    @Nullable
    ResponseEntity<String> list(Visit visit) throws IOException {
        var form = new Form(visit.query());
        List<Choice> known = records.list(PartyRecords.PLATFORMS, visit.scope(), Window.first(QueryParameter.MAX_LIMIT))
                .map(platform -> new Choice(platform.clientId(), platform.name()));
        List<Choice> platforms =
                Choice.anyOr(visit, "platform", known.stream().sorted(Comparator.comparing(Choice::label)));
        try {
            QueryString query = visit.apiQuery();
            ActivityFilter filter = ActivityFilter.of(query, visit.language().zone());
            Moment moment = records.moment(visit.caller(), query);
            Function<Window, Slice<ActivityVersion>> read =
                    window -> queries.ask(new ListActivities(moment.scope(), filter, window));
            SheetFormat format = query.choice(QueryParameter.FORMAT, SheetFormat.class);
            if (format != null) {
                records.export(kind, moment, read, format, visit.response());
                return null;
            }
            Window shown = moment.page(query.with("limit", "" + Visit.PAGE_SIZE));
            Page<RegistryActivity> stays = read.apply(shown).page(RegistryActivity::of);
            return visit.show("stay/list", new ListView(form, stays.items(), stays.next(), platforms));
        } catch (Refused refused) {
            if (refused.reason().passes()) {
                // An export may be half out, and must be cut off.
                throw refused;
            }
            return visit.show(
                    refused.reason().status(),
                    "stay/list",
                    new ListView(form.refused(refused), List.of(), null, platforms));
        }
    }

    @GetMapping("/{platformId}/{activityId}")
    @Route(id = "stayPage", summary = "A stay with its history", action = "history", resource = "activity")
    ResponseEntity<String> detail(Visit visit, @PathVariable String platformId, @PathVariable String activityId) {
        StreamId stream = StreamId.activity(platformId, activityId);
        RecordHistory<ActivityVersion, RegistryActivity> history =
                records.history(kind, visit.scope(), stream, visit.query());
        Optional<ActivityVersion> current = records.find(kind, Moment.now(visit.scope()), stream);
        RegistryActivity shown = RegistryActivity.of(current.orElse(history.last()));
        List<Step> timeline = Step.of(visit, history, RegistryActivity::version, RegistryActivity::createdAt);
        return visit.show(
                "stay/detail",
                new Detail(shown, current.isPresent(), timeline, history.page().next()));
    }

    @GetMapping("/{platformId}/{activityId}/receipt")
    @Route(id = "receiptFile", summary = "A stay's receipt", action = "read", resource = "receipt")
    ResponseEntity<Receipt> receipt(Visit visit, @PathVariable String platformId, @PathVariable String activityId) {
        Receipt receipt = queries.ask(new ProofQueries.FindReceipt(
                        Scope.as(Role.PLATFORM, visit.caller()), StreamId.activity(platformId, activityId), null))
                .orElseThrow(() -> Refused.notFound("Stay"));
        return ResponseEntity.ok()
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"receipt-" + activityId + ".json\"")
                .body(receipt);
    }
}
