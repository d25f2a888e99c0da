package eu.sdep.infra.openapi;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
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
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.stereotype.Component;

/** Completes the schema of a record from its Java declaration: what is required, what may be null, and each {@link Field}. */
@Component
final class RecordDescriber implements ModelConverter {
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
        Field field = component.getAnnotation(Field.class);
        if (field != null) {
            describe(property, field, component.getType());
        }
        if (nullable && (input == null ? !leftOut : !input.form())) {
            property.addType("null");
        }
    }

    @SuppressWarnings("unchecked")
    private static void describe(Schema<?> property, Field field, Class<?> type) {
        Integer max = field.max() == Field.NO_LIMIT ? null : field.max();
        if (type == String.class) {
            boolean mayBeEmpty = field.min() == 0 || field.blank() != Field.Blank.IS_TEXT;
            property.minLength(mayBeEmpty ? null : field.min())
                    .maxLength(max)
                    .pattern(field.alphabet().pattern(mayBeEmpty));
        } else if (type == List.class) {
            property.minItems(field.min()).maxItems(max);
        } else if (property.getTypes() != null && property.getTypes().contains("integer")) {
            property.minimum(BigDecimal.valueOf(field.min())).maximum(max == null ? null : BigDecimal.valueOf(max));
        }
        if (field.oneOf().isEnum()) {
            ((Schema<String>) property)
                    .setEnum(Arrays.stream(field.oneOf().getEnumConstants())
                            .map(String::valueOf)
                            .toList());
        }
        if (!field.about().isEmpty()) property.description(field.about());
        if (!field.format().isEmpty()) property.format(field.format());
        if (!field.example().isEmpty()) property.example(value(field.example(), type));
        if (!field.fallback().isEmpty()) property.setDefault(value(field.fallback(), type));
    }

    private static Object value(String written, Class<?> type) {
        return Json31.mapper().convertValue(written, type);
    }
}
