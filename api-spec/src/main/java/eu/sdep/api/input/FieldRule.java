package eu.sdep.api.input;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * What a {@link Field} declares, in the form that validation uses.
 *
 * @param nested the fields of an object
 */
public record FieldRule(
        String name,
        String alias,
        boolean required,
        Field.Blank blank,
        int min,
        int max,
        TextRule text,
        String fallback,
        @Nullable RequestType nested) {

    /** Stands for the declaration of a component that has none. */
    private record Plain(@Field String field) {}

    /** The component's own {@link Field}, or the one that another of its annotations carries. */
    public static Field declaration(RecordComponent component) {
        return Arrays.stream(component.getAnnotations())
                .map(each ->
                        each instanceof Field own ? own : each.annotationType().getAnnotation(Field.class))
                .filter(Objects::nonNull)
                .findFirst()
                .orElseGet(() -> Plain.class.getRecordComponents()[0].getAnnotation(Field.class));
    }

    public static FieldRule of(RecordComponent component) {
        Field field = declaration(component);
        String name = component.getName();
        String snakeCase = name.replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT);
        boolean nullable = component.getAnnotatedType().isAnnotationPresent(Nullable.class);
        int min = Math.max(field.min(), 0);
        int max = field.max() == Field.NO_LIMIT ? Integer.MAX_VALUE : field.max();
        return new FieldRule(
                name,
                field.alias().isEmpty() ? snakeCase : field.alias(),
                !nullable && field.fallback().isEmpty(),
                field.blank(),
                min,
                max,
                new TextRule(min, max, field.alphabet()),
                field.fallback(),
                component.getType().isRecord() ? RequestType.of(component.getType()) : null);
    }

    FieldRule with(boolean required, Field.Blank blank, @Nullable RequestType nested) {
        return new FieldRule(name, alias, required, blank, min, max, text, fallback, nested);
    }

    @Nullable
    JsonNode in(JsonNode object) {
        JsonNode value = object.get(name);
        return value != null ? value : object.get(alias);
    }
}
