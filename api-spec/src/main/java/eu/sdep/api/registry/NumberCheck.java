package eu.sdep.api.registry;

import static java.util.Objects.requireNonNull;

import eu.sdep.api.common.Doc;
import eu.sdep.api.error.FieldError;
import eu.sdep.api.error.Refused;
import eu.sdep.api.input.ActivityReader;
import eu.sdep.api.input.Alphabet;
import eu.sdep.api.input.BatchEnvelope;
import eu.sdep.api.input.Field;
import eu.sdep.api.input.Fields;
import eu.sdep.api.input.Ids;
import eu.sdep.api.input.Input;
import eu.sdep.api.input.RequestType;
import eu.sdep.events.Address;
import io.swagger.v3.oas.annotations.media.Schema;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

@Input
@Schema(name = "NumberCheck", description = "A registration number to look up.")
public record NumberCheck(
        @Field(about = "In any case, spacing and punctuation.", min = 1, max = 128, example = "R-2291")
        String registrationNumber,

        @Field(
                about = "Looks only in this authority's register.",
                max = Ids.MAX_LENGTH,
                alphabet = Alphabet.CLIENT_ID,
                blank = Field.Blank.ABSENT_IF_EMPTY,
                example = "eastby")
        @Nullable
        String competentAuthorityId,

        RegistrationBatch.@Nullable AddressRequest address) {
    private static final RequestType TYPE = RequestType.of(NumberCheck.class);

    /** A check as the core takes it. */
    public record Asked(
            String number,
            @Nullable String authorityId,
            @Nullable Address address) {
        @Override
        public String toString() {
            return "Asked[withheld]";
        }
    }

    @Input
    @Schema(name = "NumberChecks", description = "Registration numbers to look up.")
    public record Batch(
            @Field(min = 1, max = ActivityReader.MAX_BATCH) List<NumberCheck> checks) {}

    @Schema(
            name = "CheckedNumber",
            description = "What the registers say of one number today. It never holds an address.")
    public record Answer(
            @Schema(
                    description =
                            "`expired` also before the term begins; `ambiguous` when several registrations have the number.",
                    allowableValues = {"valid", "suspended", "withdrawn", "expired", "unknown", "ambiguous"},
                    example = "valid")
            String status,

            @Doc.AuthorityName @Nullable String competentAuthorityName,

            @Field(
                    about = "Null without an address or a platform's token, and where the comparison is in doubt.",
                    example = "true")
            @Nullable
            Boolean addressMatches) {}

    @Schema(name = "CheckedNumbers", description = "One answer for each check, in their order.")
    public record Answers(
            @Field(min = 1, max = ActivityReader.MAX_BATCH) List<Answer> items) {}

    /** A check that is wrong refuses the request, and is named by its index. */
    public static List<Asked> readBatch(InputStream body) {
        var index = new AtomicInteger();
        return new BatchEnvelope<>("checks", false, item -> read(item, index.getAndIncrement())).read(body);
    }

    private static Asked read(JsonNode item, int index) {
        List<FieldError> errors = new ArrayList<>();
        var fields = new Fields(TYPE, item, errors);
        String number = fields.text("registrationNumber");
        String authorityId = fields.text("competentAuthorityId");
        Address address = ActivityReader.address(fields.object("address"));
        if (!errors.isEmpty()) {
            throw Refused.body(errors.stream()
                    .map(error -> error.under(Integer.toString(index)).under("checks"))
                    .toList());
        }
        return new Asked(requireNonNull(number), authorityId, address);
    }

    @Override
    public String toString() {
        return "NumberCheck[withheld]";
    }
}
