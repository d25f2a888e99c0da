package eu.sdep.api.registry;

import eu.sdep.api.input.Field;
import eu.sdep.api.input.Fields;
import eu.sdep.api.input.Input;
import eu.sdep.api.input.Timestamps;
import eu.sdep.api.model.Recorded;
import eu.sdep.events.Remark;
import io.swagger.v3.oas.annotations.media.Schema;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

@Schema(name = "Dismissal", description = "Why a finding left the list. It comes back when its value rises.")
public record RegistryDismissal(
        @Field(
                about = "Only its authority gets this. Null once erased.",
                max = RegistryCase.Note.MAX_LENGTH,
                example = "The host has a permit.")
        @Nullable
        String reason,

        @Field(about = "When it was dismissed.", format = "date-time")
        String dismissedAt,

        @Field(about = "The client that dismissed it.", max = 64, example = "eastby")
        String actor) {

    @Input
    @Schema(name = "DismissalRequest", description = "Why the finding needs no action.")
    public record Request(
            @Field(
                    about = "Any text.",
                    min = 1,
                    max = RegistryCase.Note.MAX_LENGTH,
                    blank = Field.Blank.ABSENT_IF_BLANK,
                    example = "The host has a permit.")
            String reason) {
        public static Request read(InputStream body) {
            return new Request(Fields.onlyText(Request.class, body));
        }

        @Override
        public String toString() {
            return "Request[withheld]";
        }
    }

    public static RegistryDismissal of(Recorded dismissed, boolean withReason) {
        return new RegistryDismissal(
                withReason && dismissed.details() instanceof Remark remark ? remark.text() : null,
                Timestamps.format(dismissed.time()),
                dismissed.actor());
    }

    @Override
    public String toString() {
        return "RegistryDismissal[" + dismissedAt + "]";
    }
}
