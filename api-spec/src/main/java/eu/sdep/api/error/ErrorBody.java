package eu.sdep.api.error;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(name = "Error", description = "Why a request was refused.")
public record ErrorBody(
        @ArraySchema(
                minItems = 1,
                arraySchema = @Schema(description = "One entry for each field that is wrong, or else one."))
        List<Detail> detail) {

    @Schema(name = "ErrorDetail", description = "One cause of a refusal.")
    public record Detail(
            @Schema(description = "The cause in English. Its wording may change.", example = "a value is needed")
            String msg,

            @Schema(description = "The cause as a code for programs.", example = "missing")
            String type,

            @JsonInclude(JsonInclude.Include.NON_NULL)
            @ArraySchema(
                    arraySchema =
                            @Schema(
                                    description =
                                            "`body`, `query` or `path`, then the keys that lead to the field. Left out when the cause is no field."),
                    schema = @Schema(example = "body"))
            @Nullable
            List<String> loc) {}

    public static ErrorBody of(Refused refused) {
        if (refused.fields().isEmpty()) {
            return new ErrorBody(
                    List.of(new Detail(refused.getMessage(), refused.reason().type(), null)));
        }
        return new ErrorBody(refused.fields().stream()
                .map(error ->
                        new Detail(error.message(), error.code(), error.path().size() > 1 ? error.path() : null))
                .toList());
    }
}
