package eu.sdep.api.registry;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_NULL;

import com.fasterxml.jackson.annotation.JsonInclude;
import eu.sdep.api.error.FieldError;
import eu.sdep.api.error.Problem;
import eu.sdep.api.input.ActivityReader;
import eu.sdep.api.input.Field;
import eu.sdep.api.model.Outcome;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

@Schema(name = "RegistrationResults", description = "What became of each registration, in the order of the request.")
public record RegistrationResults(
        @Field(min = 1, max = ActivityReader.MAX_BATCH) List<Entry> items) {
    @Schema(
            name = "RegistrationResult",
            description = "What became of one item: `errors` when it was refused, else `registrationId`.")
    public record Entry(
            @Schema(
                    description = "`unchanged` stored nothing.",
                    allowableValues = {"created", "updated", "unchanged", "refused"},
                    example = "created")
            String result,

            @JsonInclude(NON_NULL) @Field(about = "Our id for the registration.", max = 36, format = "uuid") @Nullable
            String registrationId,

            @JsonInclude(NON_NULL) @Field(about = "All that is wrong with the item.", max = 32) @Nullable
            List<Problem.Field> errors) {
        public static Entry stored(Outcome.Effect effect, String registrationId) {
            return new Entry(effect.name().toLowerCase(Locale.ROOT), registrationId, null);
        }

        /** @param errors their paths are relative to the item */
        public static Entry refused(int index, List<FieldError> errors) {
            return new Entry(
                    "refused",
                    null,
                    errors.stream()
                            .map(error -> Problem.Field.of(error.under(Integer.toString(index))
                                    .under("registrations")
                                    .under("body")))
                            .toList());
        }
    }
}
