package eu.sdep.api.error;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(name = "Error", description = "Why a request was refused.")
public record ErrorBody(
        @ArraySchema(
                minItems = 1,
                arraySchema = @Schema(description = "One entry for each field that is wrong, or else one."))
        List<Detail> detail,

        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Schema(description = "Only from a token route: the error code of RFC 6749.", example = "invalid_client")
        @Nullable
        String error,

        @JsonProperty("error_description")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Schema(
                description = "Only from a token route: the cause in English.",
                example = "The client id or secret is wrong")
        @Nullable
        String errorDescription) {

    public ErrorBody(List<Detail> detail) {
        this(detail, null, null);
    }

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

    /** With the two fields that an OAuth library reads. */
    public static ErrorBody ofTokenRequest(Refused refused) {
        String code = switch (refused.reason()) {
            case UNAUTHENTICATED -> "invalid_client";
            case RATE_LIMITED, UNAVAILABLE -> "temporarily_unavailable";
            case INTERNAL -> "server_error";
            default -> "invalid_request";
        };
        // RFC 6749 allows only printable ASCII here, without quotes and backslashes.
        return new ErrorBody(of(refused).detail(), code, refused.getMessage().replaceAll("[^ -~]|[\"\\\\]", "?"));
    }
}
