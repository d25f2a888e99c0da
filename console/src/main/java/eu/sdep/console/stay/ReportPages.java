package eu.sdep.console.stay;

import static java.util.Objects.requireNonNullElse;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import eu.sdep.api.input.Checked;
import eu.sdep.api.input.QueryParameter;
import eu.sdep.api.model.ActivityVersion;
import eu.sdep.api.model.AreaVersion;
import eu.sdep.api.model.Outcome;
import eu.sdep.api.model.Resend;
import eu.sdep.api.model.RetryKey;
import eu.sdep.api.model.Submission;
import eu.sdep.api.registry.RegistryActivity;
import eu.sdep.api.sheet.Column;
import eu.sdep.api.sheet.SheetKind;
import eu.sdep.command.activity.Activities;
import eu.sdep.console.page.Choice;
import eu.sdep.console.page.Form;
import eu.sdep.console.page.Visit;
import eu.sdep.events.AreaRef;
import eu.sdep.events.Dwelling;
import eu.sdep.events.Status;
import eu.sdep.events.StreamId;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.sheet.ActivityColumns;
import eu.sdep.infra.sheet.RecordSheet;
import eu.sdep.infra.web.Route;
import eu.sdep.query.activity.ActivityKind;
import eu.sdep.query.area.AreaKind;
import eu.sdep.query.readmodel.Slice;
import eu.sdep.query.readmodel.Window;
import eu.sdep.query.scope.Scope;
import eu.sdep.query.versions.Moment;
import eu.sdep.query.versions.Records;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** A platform reports, corrects or cancels one stay. */
@RestController
@RequestMapping(Visit.ROOT + "/stays")
public record ReportPages(Activities activities, Records records, ActivityKind kind, AreaKind areaKind) {
    private static final String AREA = Column.AREA_ID.key();

    /** @param areas empty when there are too many to choose from a list */
    public record Report(Form form, boolean corrects, List<Choice> areas) {}

    @GetMapping("/new")
    @Route(id = "reportPage", summary = "The form for a new stay", action = "read", resource = "activity")
    ResponseEntity<String> blank(Visit visit) {
        return show(visit, Form.EMPTY);
    }

    @GetMapping("/{platformId}/{activityId}/correct")
    @Route(id = "correctionPage", summary = "The form for a correction", action = "read", resource = "activity")
    ResponseEntity<String> correction(Visit visit, @PathVariable String platformId, @PathVariable String activityId) {
        ActivityVersion stay = own(visit, platformId, activityId);
        List<@Nullable Object> cells = ActivityColumns.exportRow(stay);
        Form form = Form.EMPTY.with("corrects", "true");
        for (Column column : SheetKind.ACTIVITIES.columns()) {
            form = form.with(column.key(), cells.get(column.ordinal()));
        }
        Dwelling dwelling = stay.dwelling();
        form = form.with(AREA, choice(stay.area()).value())
                .with(
                        Column.FULL_ADDRESS.key(),
                        dwelling == null ? null : dwelling.address().full())
                .with(Column.START.key(), local(visit, stay.stay().checkIn()))
                .with(Column.END.key(), local(visit, stay.stay().checkOut()));
        return show(visit, form);
    }

    @PostMapping
    @Route(id = "report", summary = "Stores the stay of a form", action = "create", resource = "activity")
    ResponseEntity<String> report(Visit visit, Form form) {
        visit.caller().requireNamedWriter(Role.PLATFORM);
        String area = form.value(AREA);
        Form cells = form.with(AREA, area.substring(area.indexOf('/') + 1))
                .with(Column.COMPETENT_AUTHORITY_ID.key(), area.substring(0, Math.max(0, area.indexOf('/'))));
        try {
            Checked<Submission> item = RecordSheet.readTyped(
                    column -> cells.value(column.key()), visit.language().zone());
            if (item.value() == null) {
                throw Refused.body(item.errors());
            }
            return store(visit, item.value());
        } catch (Refused refused) {
            return show(visit, form.refused(refused));
        }
    }

    @PostMapping("/{platformId}/{activityId}/cancel")
    @Route(id = "cancelStay", summary = "Marks a stay as cancelled", action = "create", resource = "activity")
    ResponseEntity<String> cancel(
            Visit visit, Form form, @PathVariable String platformId, @PathVariable String activityId) {
        ActivityVersion stay = own(visit, platformId, activityId);
        if (stay.dwelling() == null) {
            throw new Refused(
                    Cause.CONFLICT,
                    "The details of this stay have been erased; correct it, and choose 'cancelled' there");
        }
        AreaRef area = stay.area().ref();
        var cancelled = new Submission(
                activityId,
                area.areaId(),
                area.authorityId(),
                Status.CANCELLED,
                stay.stay(),
                stay.guests(),
                stay.dwelling());
        return store(visit, cancelled);
    }

    private ResponseEntity<String> store(Visit visit, Submission submission) {
        Outcome outcome = activities
                .submitAndShow(visit.caller(), List.of(submission), Resend.STORES_NOTHING, RetryKey.NONE)
                .outcomes()
                .get(0);
        if (outcome instanceof Outcome.Stored stored) {
            return Visit.goTo(Visit.link(
                    StayPages.address(RegistryActivity.of(stored.activity())),
                    "done",
                    stored.effect().name().toLowerCase(Locale.ROOT)));
        }
        throw Refused.body(((Outcome.Rejected) outcome).refusal().asError());
    }

    private ActivityVersion own(Visit visit, String platformId, String activityId) {
        return records.find(
                        kind,
                        Moment.now(Scope.as(Role.PLATFORM, visit.caller())),
                        StreamId.activity(platformId, activityId))
                .orElseThrow(() -> Refused.notFound("Stay"));
    }

    private ResponseEntity<String> show(Visit visit, Form form) {
        Slice<AreaVersion> areas =
                records.list(areaKind, Scope.as(Role.PLATFORM, visit.caller()), Window.first(QueryParameter.MAX_LIMIT));
        Stream<Choice> open = areas.items().stream()
                .filter(area -> area.content().regulation().takesActivities())
                .map(ReportPages::choice)
                .sorted(Comparator.comparing(Choice::label));
        List<Choice> choices = areas.rest() != null ? List.of() : Choice.anyOr(visit, "area", open);
        return visit.show(form.status(), "stay/report", new Report(form, form.filledIn("corrects") != null, choices));
    }

    private static Choice choice(AreaVersion area) {
        return new Choice(
                area.authority().clientId() + "/" + area.areaId(),
                area.authority().name() + ": "
                        + requireNonNullElse(area.content().name(), area.areaId()));
    }

    private static LocalDateTime local(Visit visit, Instant time) {
        return LocalDateTime.ofInstant(time, visit.language().zone()).truncatedTo(ChronoUnit.MILLIS);
    }
}
