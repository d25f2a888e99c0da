package eu.sdep.api.error;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.stream.Collectors;

@Schema(name = "Problem", description = "Why a request was refused, as in RFC 9457.")
public record Problem(
        @Schema(
                description = "Always `about:blank`: the status says what kind of problem it is.",
                maxLength = 64,
                example = "about:blank")
        String type,

        @Schema(description = "The HTTP reason phrase.", maxLength = 64, example = "Bad Request")
        String title,

        @Schema(description = "The HTTP status.", minimum = "400", maximum = "599", example = "400")
        int status,

        @Schema(
                description = "The cause in English. Its wording may change.",
                maxLength = 65536,
                example = "limit: must be at most 1000")
        String detail,

        @Schema(
                description = "The request that was refused.",
                maxLength = 16384,
                example = "/api/registry/v1/activities")
        String instance,

        @JsonInclude(JsonInclude.Include.NON_EMPTY)
        @ArraySchema(
                arraySchema = @Schema(description = "The fields that are wrong. Left out when the cause is no field."))
        List<Field> errors) {

    public static final String MEDIA_TYPE = "application/problem+json";

    @Schema(name = "ProblemField", description = "One thing wrong with one field.")
    public record Field(
            @Schema(
                    description = "A JSON Pointer into the body. For a parameter it starts with `#/query` or `#/path`.",
                    maxLength = 32768,
                    example = "#/query/limit")
            String pointer,

            @Schema(description = "What is wrong with the field.", maxLength = 1024, example = "must be at most 1000")
            String detail) {
        /** @param error its path starts with where the field was, such as {@code body} */
        public static Field of(FieldError error) {
            return new Field(Problem.pointer(error.path()), error.message());
        }
    }

    public static Problem of(Refused refused, String instance) {
        List<Field> errors = refused.fields().stream().map(Field::of).toList();
        Cause cause = refused.reason();
        return new Problem("about:blank", cause.phrase(), cause.status(), refused.getMessage(), instance, errors);
    }

    /** For a request that reached no route. */
    public static Problem ofStatus(int status, String phrase, String instance) {
        return new Problem("about:blank", phrase, status, phrase, instance, List.of());
    }

    private static String pointer(List<String> path) {
        return path.stream()
                .skip(path.get(0).equals("body") ? 1 : 0)
                .map(key -> "/" + key.replace("~", "~0").replace("/", "~1"))
                .collect(Collectors.joining("", "#", ""));
    }
}
