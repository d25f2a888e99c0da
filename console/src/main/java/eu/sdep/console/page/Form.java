package eu.sdep.console.page;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.FieldError;
import eu.sdep.api.error.Refused;
import eu.sdep.infra.web.QueryString;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/** What was typed into a form, and what is wrong with it. */
public record Form(QueryString values, List<FieldError> errors, int status) {
    public static final Form EMPTY = new Form(QueryString.parse(""));

    public Form(QueryString values) {
        this(values, List.of(), HttpStatus.OK.value());
    }

    public String value(String field) {
        return values.orEmpty(field);
    }

    public @Nullable String filledIn(String field) {
        return value(field).isBlank() ? null : value(field).strip();
    }

    public @Nullable Integer number(String field, int min, int max) {
        String typed = filledIn(field);
        if (typed != null
                && (!typed.matches("[0-9]{1,9}") || Integer.parseInt(typed) < min || Integer.parseInt(typed) > max)) {
            throw Refused.body(
                    FieldError.at(field, "int_parsing", "must be a whole number from " + min + " to " + max));
        }
        return typed == null ? null : Integer.valueOf(typed);
    }

    public Form with(String field, @Nullable Object value) {
        return new Form(values.with(field, Objects.toString(value, "")), errors, status);
    }

    public Optional<FieldError> error(String field) {
        return errors.stream().filter(error -> fieldOf(error).equals(field)).findFirst();
    }

    /** Empty for an error of the whole form. */
    public static String fieldOf(FieldError error) {
        return error.path().size() < 2 ? "" : error.path().get(1);
    }

    /** This form with the refusal as its errors. A refusal that no change to the form could mend is thrown. */
    public Form refused(Refused refusal) {
        if (Set.of(Cause.UNAUTHENTICATED, Cause.FORBIDDEN, Cause.NOT_FOUND).contains(refusal.reason())) {
            throw refusal;
        }
        return failed(refusal);
    }

    /** This form with the refusal as its errors, whatever its cause. */
    public Form failed(Refused refusal) {
        List<FieldError> found = refusal.fields().isEmpty()
                ? List.of(new FieldError(List.of(), "refused", refusal.getMessage()))
                : refusal.fields();
        return new Form(values, found, refusal.reason().status());
    }

    /** Fields may hold dwelling details and secrets. */
    @Override
    public String toString() {
        return "Form[withheld]";
    }
}
