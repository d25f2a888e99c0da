package eu.sdep.api.input;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a record that describes a request's body, or an object in one. Its components carry {@link Field}. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Input {
    /** A form can leave a field out. Unlike JSON, it has no null. */
    boolean form() default false;
}
