package eu.sdep.api.registry;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_NULL;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import eu.sdep.api.common.Doc;
import eu.sdep.api.common.FullAddress;
import eu.sdep.api.input.Field;
import eu.sdep.api.input.Fields;
import eu.sdep.api.input.Input;
import eu.sdep.api.input.RequestType;
import eu.sdep.api.input.Timestamps;
import eu.sdep.api.model.Recorded;
import eu.sdep.events.CaseDetails;
import eu.sdep.events.CaseDetails.Handling;
import eu.sdep.events.CaseEvent;
import eu.sdep.events.CaseEvent.Progress;
import eu.sdep.events.OrderEvent;
import eu.sdep.events.Remark;
import io.swagger.v3.oas.annotations.media.Schema;
import java.io.InputStream;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

@Schema(name = "Case", description = "An authority's investigation of one dwelling. Nobody else sees it.")
public record RegistryCase(
        @Doc.CaseId String caseId,

        @Field(
                about = "The dwelling's id in lists. Null once nothing is left of it.",
                max = 64,
                example = "d-vb0k3x9q27hm")
        @Nullable
        String dwellingId,

        @Field(
                about = "The dwelling's number when the case was opened. Null for a placeholder, and once erased.",
                max = 128,
                example = "R-2291")
        @Nullable
        String registrationNumber,

        @Doc.ErasableAddress @Nullable FullAddress address,
        @CaseStatus String status,
        @Outcome @Nullable String outcome,
        @Assignee @Nullable String assignee,
        @DueOn @Nullable String dueOn,

        @Field(about = "Whether `dueOn` has passed while it is not closed.", example = "false")
        boolean overdue,

        @Field(about = "When it was opened.", format = "date-time")
        String openedAt,

        @Field(about = "When it was closed.", format = "date-time") @Nullable
        String closedAt,

        @Field(about = "Whether any of its details are erased.", example = "false")
        boolean erased,

        @JsonInclude(NON_NULL) @Field(about = "Who did what, oldest first. Lists leave it out.", max = 6000) @Nullable
        List<Step> timeline) {

    @Retention(RetentionPolicy.RUNTIME)
    @Field(
            about = "A case that is `waiting` counts as open. `closed` is final.",
            oneOf = Progress.class,
            example = "open")
    @interface CaseStatus {}

    @Retention(RetentionPolicy.RUNTIME)
    @Field(
            about = "What came of it, in the authority's own words.",
            max = 1000,
            blank = Field.Blank.ABSENT_IF_BLANK,
            example = "Fine paid")
    @interface Outcome {}

    @Retention(RetentionPolicy.RUNTIME)
    @Field(about = "Who handles it.", max = 256, blank = Field.Blank.ABSENT_IF_BLANK, example = "Housing team")
    @interface Assignee {}

    @Retention(RetentionPolicy.RUNTIME)
    @Field(about = "The day by which it is to be dealt with.", format = "date", max = 10, example = "2026-06-30")
    @interface DueOn {}

    @JsonInclude(NON_NULL)
    @Schema(name = "CaseStep", description = "One event of a case or of one of its orders.")
    public record Step(
            @Field(about = "Such as `CaseNoted` or `OrderAnswered`.", max = 64, example = "CaseNoted")
            String type,

            @Field(about = "When it happened, in UTC.", format = "date-time")
            String recordedAt,

            @Field(about = "The client that did it.", max = 64, example = "eastby")
            String actor,

            @Doc.Position long position,

            @Field(about = "The status of the case or the order from then on.", max = 16, example = "waiting") @Nullable
            String status,

            @Outcome @Nullable String outcome,
            @Assignee @Nullable String assignee,
            @DueOn @Nullable String dueOn,

            @Field(
                    about = "A note, or a platform's answer. Left out once erased.",
                    max = Note.MAX_LENGTH,
                    example = "Visited the address.")
            @Nullable
            String text,

            @Doc.OrderId @Nullable String orderId) {

        public static Step of(Recorded step) {
            Handling handling = step.details() instanceof Handling given ? given : Handling.NONE;
            String status = null;
            String dueOn = null;
            String orderId = null;
            if (step.event() instanceof CaseEvent.Revision revision) {
                status = revision.status().toString();
                dueOn = Objects.toString(revision.dueOn(), null);
            } else if (step.event() instanceof OrderEvent order) {
                status = order.status().toString();
                orderId = order.orderId();
            }
            return new Step(
                    step.event().getClass().getSimpleName(),
                    Timestamps.format(step.time()),
                    step.actor(),
                    step.version().position(),
                    status,
                    handling.outcome(),
                    handling.assignee(),
                    dueOn,
                    step.details() instanceof Remark remark && !remark.text().isEmpty() ? remark.text() : null,
                    orderId);
        }

        @Override
        public String toString() {
            return "Step[" + position + "]";
        }
    }

    /** An empty value clears its field, and null leaves it as it is. */
    @Input
    @Schema(name = "CaseChange", description = "The fields to change. One that is left out stays, and null clears it.")
    public record Change(
            @CaseStatus @Nullable String status,
            @Outcome @Nullable String outcome,
            @Assignee @Nullable String assignee,
            @DueOn @Nullable String dueOn) {
        private static final RequestType TYPE = RequestType.of(Change.class);

        public static Change read(InputStream body) {
            Fields fields = Fields.ofBody(TYPE, body);
            var change = new Change(
                    fields.has("status") ? Objects.toString(fields.choice("status", Progress.class)) : null,
                    fields.has("outcome") ? requireNonNullElse(fields.text("outcome"), "") : null,
                    fields.has("assignee") ? requireNonNullElse(fields.text("assignee"), "") : null,
                    fields.has("dueOn") ? Objects.toString(fields.day("dueOn"), "") : null);
            fields.requireValid();
            return change;
        }

        @Override
        public String toString() {
            return "Change[withheld]";
        }
    }

    @Input
    @Schema(name = "CaseNote", description = "A note for the timeline.")
    public record Note(
            @Field(
                    about = "Any text.",
                    min = 1,
                    max = Note.MAX_LENGTH,
                    blank = Field.Blank.ABSENT_IF_BLANK,
                    example = "Visited the address.")
            String text) {
        static final int MAX_LENGTH = 10_000;

        public static Note read(InputStream body) {
            return new Note(Fields.onlyText(Note.class, body));
        }

        @Override
        public String toString() {
            return "Note[withheld]";
        }
    }

    /** @param history from the case's first event on. It may lack all others but the last revision. */
    public static RegistryCase of(
            List<Recorded> history, @Nullable String dwellingId, LocalDate today, @Nullable List<Step> timeline) {
        Recorded opened = history.get(0);
        var subject = (CaseDetails.Subject) opened.details();
        Optional<Step> revised = history.stream()
                .filter(step -> step.event() instanceof CaseEvent.Revision)
                .reduce((earlier, later) -> later)
                .map(Step::of);
        String status = revised.map(Step::status).orElse(Progress.OPEN.toString());
        boolean closed = status.equals(Progress.CLOSED.toString());
        Optional<String> dueOn = revised.map(Step::dueOn);
        return new RegistryCase(
                ((CaseEvent) opened.event()).caseId(),
                dwellingId,
                subject == null ? null : subject.registration(),
                subject == null ? null : FullAddress.of(subject.address()),
                status,
                revised.map(Step::outcome).orElse(null),
                revised.map(Step::assignee).orElse(null),
                dueOn.orElse(null),
                !closed && dueOn.map(LocalDate::parse).filter(today::isAfter).isPresent(),
                Timestamps.format(opened.time()),
                revised.filter(step -> closed).map(Step::recordedAt).orElse(null),
                history.stream().anyMatch(Recorded::erased),
                timeline);
    }

    @Override
    public String toString() {
        return "RegistryCase[" + caseId + "]";
    }
}
