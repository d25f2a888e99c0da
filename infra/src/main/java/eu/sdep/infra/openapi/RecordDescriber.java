package eu.sdep.infra.openapi;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import eu.sdep.api.input.Alphabet;
import eu.sdep.api.input.Field;
import eu.sdep.api.input.FieldRule;
import eu.sdep.api.input.Input;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.core.util.Json31;
import io.swagger.v3.core.util.RefUtils;
import io.swagger.v3.oas.models.media.Schema;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.stereotype.Component;

/** Completes the schema of a record from its Java declaration: what is required, what may be null, and each {@link Field}. */
@Component
final class RecordDescriber implements ModelConverter {
    private static final Map<String, String> EXAMPLES =
            Map.of("date-time", "2026-04-02T07:15:09.204311Z", "uuid", "0b6f1c52-7d0e-4a39-9c11-5e2a8d3f7a40");

    @Override
    public @Nullable Schema<?> resolve(
            AnnotatedType type, ModelConverterContext context, Iterator<ModelConverter> chain) {
        Schema<?> resolved = chain.next().resolve(type, context, chain);
        Class<?> record = Json31.mapper().constructType(type.getType()).getRawClass();
        if (resolved == null || !record.isRecord()) {
            return resolved;
        }
        Schema<?> model = resolved.get$ref() == null
                ? resolved
                : context.getDefinedModels()
                        .get(RefUtils.extractSimpleName(resolved.get$ref()).getLeft());
        if (model != null && model.getProperties() != null) {
            Arrays.stream(record.getRecordComponents()).forEach(component -> describe(model, component));
        }
        return resolved;
    }

    private static void describe(Schema<?> model, RecordComponent component) {
        JsonProperty renamed = component.getAccessor().getAnnotation(JsonProperty.class);
        String name = renamed == null ? component.getName() : renamed.value();
        Schema<?> property = model.getProperties().get(name);
        if (property == null) {
            // An unwrapped record has brought its own fields.
            return;
        }
        Class<?> record = component.getDeclaringRecord();
        Input input = record.getAnnotation(Input.class);
        boolean nullable = component.getAnnotatedType().isAnnotationPresent(Nullable.class);
        boolean leftOut = AnnotatedElementUtils.hasAnnotation(component.getAccessor(), JsonInclude.class)
                || (nullable && record.isAnnotationPresent(JsonInclude.class));
        boolean required = input == null ? !leftOut : FieldRule.of(component).required();
        if (required && (model.getRequired() == null || !model.getRequired().contains(name))) {
            model.addRequiredItem(name);
        }
        describe(property, FieldRule.declaration(component), component.getType());
        if (nullable && (input == null ? !leftOut : !input.form())) {
            property.addType("null");
        }
    }

    @SuppressWarnings("unchecked")
    private static void describe(Schema<?> property, Field field, Class<?> type) {
        boolean isList = type == List.class;
        boolean isText = type == String.class;
        boolean mayBeEmpty = field.blank() != Field.Blank.IS_TEXT;
        if (field.min() != Field.NO_LIMIT && !mayBeEmpty) {
            if (isText) {
                property.minLength(field.min());
            } else if (isList) {
                property.minItems(field.min());
            } else {
                property.minimum(BigDecimal.valueOf(field.min()));
            }
        }
        if (field.max() != Field.NO_LIMIT) {
            if (isText) {
                property.maxLength(field.max());
            } else if (isList) {
                property.maxItems(field.max());
            } else {
                property.maximum(BigDecimal.valueOf(field.max()));
            }
        }
        if (isList && property.getItems().getAnyOf() != null) {
            // springdoc reads the annotation of a list's items twice.
            property.getItems()
                    .setAnyOf(property.getItems().getAnyOf().stream().distinct().toList());
        }
        if (field.alphabet() != Alphabet.ANY) property.pattern(field.alphabet().pattern(mayBeEmpty));
        if (field.oneOf().isEnum()) {
            ((Schema<String>) property)
                    .setEnum(Arrays.stream(field.oneOf().getEnumConstants())
                            .map(String::valueOf)
                            .toList());
        }
        if (!field.about().isEmpty()) property.description(field.about());
        if (!field.format().isEmpty()) property.format(field.format());
        String example = field.example().isEmpty() ? EXAMPLES.get(field.format()) : field.example();
        if (example != null) property.example(value(example, type));
        if (!field.fallback().isEmpty()) property.setDefault(value(field.fallback(), type));
    }

    private static Object value(String written, Class<?> type) {
        return type.isEnum() || type == Instant.class
                ? written
                : Json31.mapper().convertValue(written, type);
    }
}
