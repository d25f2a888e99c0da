package eu.sdep.api.input;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Describes a field of a request or an answer once, for the OpenAPI documents and for validation ({@link RequestType}).
 * A request's field is required unless it is {@code @Nullable} or has a {@link #fallback}. A field that several records
 * share is an annotation that carries this one.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.RECORD_COMPONENT, ElementType.ANNOTATION_TYPE})
public @interface Field {
    int NO_LIMIT = -1;

    /** What an optional text means when it is blank. */
    enum Blank {
        IS_TEXT,
        ABSENT_IF_EMPTY,
        /** The text is trimmed first. */
        ABSENT_IF_BLANK
    }

    String about() default "";

    /** A time and a UUID need none. */
    String example() default "";

    /** The least length of a text, value of a number, or size of a list. */
    int min() default NO_LIMIT;

    int max() default NO_LIMIT;

    Alphabet alphabet() default Alphabet.ANY;

    Blank blank() default Blank.IS_TEXT;

    /** The enum whose constants, by their {@code toString}, are the values that it takes. */
    Class<?> oneOf() default void.class;

    /** The value that counts when the field is left out. */
    String fallback() default "";

    /** The JSON Schema format, such as {@code date-time}. */
    String format() default "";

    /** Another key under which it is taken. By default that is its name in snake_case. */
    String alias() default "";
}
