package eu.sdep.api.registry;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_NULL;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import com.fasterxml.jackson.annotation.JsonInclude;
import eu.sdep.api.common.Doc;
import eu.sdep.api.input.Field;
import eu.sdep.api.input.Fields;
import eu.sdep.api.input.Input;
import eu.sdep.api.input.RequestType;
import eu.sdep.api.input.TextRule;
import eu.sdep.api.input.Timestamps;
import eu.sdep.api.model.Recorded;
import eu.sdep.events.OrderDetails;
import eu.sdep.events.OrderEvent;
import eu.sdep.events.OrderEvent.OrderIssued;
import eu.sdep.events.Remark;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import java.io.InputStream;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

@Schema(name = "Order", description = "An authority's order to a platform, and what came of it (Art. 6).")
public record RegistryOrder(
        @Doc.OrderId String orderId,
        @Doc.AuthorityId String competentAuthorityId,

        @Field(about = "The authority's name.", max = 64, example = "Eastby Council")
        String competentAuthorityName,

        @Doc.PlatformId String platformId,
        @OrderKind String kind,
        @Doc.OrderStatus String status,

        @Field(about = "Whether `dueAt` has passed while it awaits an answer.", example = "false")
        boolean overdue,

        @Field(
                about = "Why it was issued. Null once erased.",
                max = RegistryOrder.MAX_TEXT,
                example = "The number was withdrawn on 2 March.")
        @Nullable
        String reasons,

        @Field(about = "The listings that it is about. Null once erased.", max = RegistryOrder.MAX_URLS) @Urls @Nullable
        List<String> urls,

        @Field(about = "The registration number, if one was given. Null once erased.", max = 128, example = "R-2291")
        @Nullable
        String registrationNumber,

        @Field(
                about = "The platform's words. Null once erased.",
                max = RegistryOrder.MAX_TEXT,
                example = "Removed today.")
        @Nullable
        String answer,

        @Field(about = "When it was issued.", format = "date-time")
        String issuedAt,

        @Field(about = "By when the platform is to answer.", format = "date-time") @Nullable
        String dueAt,

        @Field(about = "When the platform acknowledged it.", format = "date-time") @Nullable
        String acknowledgedAt,

        @Field(about = "When the platform answered.", format = "date-time") @Nullable
        String answeredAt,

        @Field(about = "When the authority withdrew it.", format = "date-time") @Nullable
        String withdrawnAt,

        @JsonInclude(NON_NULL)
        @Field(about = "The case that it belongs to. Only its authority gets this.", max = 36, format = "uuid")
        @Nullable
        String caseId,

        @Field(about = "Whether any of its details are erased.", example = "false")
        boolean erased,

        @Doc.VersionNumber int version,
        @Doc.Position long position) {

    static final int MAX_TEXT = 10_000;
    static final int MAX_URLS = 100;
    private static final Pattern OTHER_SCHEME = Pattern.compile("(?i)(?!https?:)[a-z]+:(?![0-9])");
    private static final int MAX_URL_LENGTH = 2048;
    private static final int MAX_LENGTH_OF_ALL_URLS = 20_000;

    @Retention(RetentionPolicy.RUNTIME)
    @Field(about = "What the platform is to do.", oneOf = OrderEvent.Kind.class, example = "remove-listing")
    @interface OrderKind {}

    @Retention(RetentionPolicy.RUNTIME)
    @JacksonAnnotationsInside
    @ArraySchema(schema = @Schema(minLength = 1, maxLength = MAX_URL_LENGTH, example = "https://rentals.example/17"))
    @interface Urls {}

    @Input
    @Schema(name = "OrderRequest", description = "An order to issue. The platform sees all of it but the case.")
    public record Request(
            @Doc.PlatformId String platformId,
            @OrderKind OrderEvent.Kind kind,

            @Field(
                    about = "The statement of reasons.",
                    min = 1,
                    max = RegistryOrder.MAX_TEXT,
                    blank = Field.Blank.ABSENT_IF_BLANK,
                    example = "The number was withdrawn on 2 March.")
            String reasons,

            @Field(
                    about = "The listings, with at most 20,000 characters between them.",
                    min = 1,
                    max = RegistryOrder.MAX_URLS)
            @Urls
            List<String> urls,

            @Field(
                    about = "The registration number, if there is one.",
                    max = 128,
                    blank = Field.Blank.ABSENT_IF_BLANK,
                    example = "R-2291")
            @Nullable
            String registrationNumber,

            @Doc.CaseId @Nullable String caseId,

            @Field(about = "By when the platform is to answer: a time to come, with its offset.", format = "date-time")
            @Nullable
            Instant dueAt) {

        private static final RequestType TYPE = RequestType.of(Request.class);

        public static Request read(InputStream body) {
            Fields fields = Fields.ofBody(TYPE, body);
            String platformId = fields.text("platformId");
            OrderEvent.Kind kind = fields.choice("kind", OrderEvent.Kind.class);
            String reasons = fields.text("reasons");
            List<String> urls = fields.texts("urls", TextRule.ofLength(1, MAX_URL_LENGTH)).stream()
                    .map(String::strip)
                    .toList();
            if (urls.stream()
                    .anyMatch(url -> url.isEmpty()
                            || url.chars().anyMatch(Character::isWhitespace)
                            || OTHER_SCHEME.matcher(url).lookingAt())) {
                fields.refuse("urls", "url_parsing", "each entry must be the URL of one web page, without spaces");
            } else if (urls.stream().mapToInt(String::length).sum() > MAX_LENGTH_OF_ALL_URLS) {
                fields.refuse(
                        "urls", "too_long", "must have at most " + MAX_LENGTH_OF_ALL_URLS + " characters together");
            }
            String number = fields.text("registrationNumber");
            String caseId = fields.text("caseId");
            Instant dueAt = fields.instant("dueAt", false);
            fields.requireValid();
            return new Request(
                    requireNonNull(platformId),
                    requireNonNull(kind),
                    requireNonNull(reasons),
                    urls,
                    number,
                    caseId,
                    dueAt);
        }

        @Override
        public String toString() {
            return "Request[withheld]";
        }
    }

    @Input
    @Schema(name = "OrderAnswer", description = "The platform's answer. It is final.")
    public record Answer(
            @Field(
                    about = "Whether the platform has done what was ordered.",
                    oneOf = OrderEvent.Reply.class,
                    example = "complied")
            OrderEvent.Reply outcome,

            @Field(
                    about = "The information that was asked for, or why the order is contested.",
                    max = RegistryOrder.MAX_TEXT,
                    blank = Field.Blank.ABSENT_IF_BLANK,
                    example = "Removed today.")
            @Nullable
            String text) {

        private static final RequestType TYPE = RequestType.of(Answer.class);

        public static Answer read(InputStream body) {
            Fields fields = Fields.ofBody(TYPE, body);
            OrderEvent.Reply outcome = fields.choice("outcome", OrderEvent.Reply.class);
            String text = fields.text("text");
            fields.requireValid();
            return new Answer(requireNonNull(outcome), text);
        }

        @Override
        public String toString() {
            return "Answer[" + outcome + "]";
        }
    }

    @Schema(
            name = "OrderReceipt",
            description = "Proves offline what was ordered and answered, and when. Check it with `sdep audit verify`.")
    public record Receipts(
            @Field(about = "One for each of the order's events so far.", min = 1, max = 5)
            List<Receipt> receipts,

            @Field(
                    about = "A signed checkpoint with one more line, which says how many events the order had.",
                    max = 1024,
                    example = "sdep.example/log\n1042\n...")
            String checkpoint) {}

    /**
     * @param history the order's events from its first on
     * @param now decides whether it is overdue
     */
    public static RegistryOrder of(List<Recorded> history, String authorityName, @Nullable String caseId, Instant now) {
        Recorded first = history.get(0);
        Recorded last = history.get(history.size() - 1);
        var issued = (OrderIssued) first.event();
        var details = (OrderDetails) first.details();
        OrderEvent.Stage status = ((OrderEvent) last.event()).status();
        Optional<Recorded> answered = find(history, OrderEvent.OrderAnswered.class);
        boolean late = (issued.dueAt() != null && issued.dueAt().isBefore(now))
                || find(history, OrderEvent.OrderOverdue.class).isPresent();
        return new RegistryOrder(
                issued.orderId(),
                issued.authorityId(),
                authorityName,
                issued.platformId(),
                issued.kind().toString(),
                status.toString(),
                late && status.awaitsAnswer(),
                details == null ? null : details.reasons(),
                details == null ? null : details.urls(),
                details == null ? null : details.registration(),
                answered.map(answer -> (Remark) answer.details())
                        .map(Remark::text)
                        .filter(text -> !text.isEmpty())
                        .orElse(null),
                Timestamps.format(first.time()),
                Timestamps.formatOrNull(issued.dueAt()),
                find(history, OrderEvent.OrderAcknowledged.class)
                        .map(Recorded::time)
                        .map(Timestamps::format)
                        .orElse(null),
                answered.map(Recorded::time).map(Timestamps::format).orElse(null),
                find(history, OrderEvent.OrderWithdrawn.class)
                        .map(Recorded::time)
                        .map(Timestamps::format)
                        .orElse(null),
                caseId,
                history.stream().anyMatch(Recorded::erased),
                last.version().number(),
                last.version().position());
    }

    private static Optional<Recorded> find(List<Recorded> history, Class<? extends OrderEvent> type) {
        return history.stream().filter(step -> type.isInstance(step.event())).findFirst();
    }

    @Override
    public String toString() {
        return "RegistryOrder[" + orderId + "]";
    }
}
