package eu.sdep.api.input;

import static java.util.Objects.requireNonNull;

import eu.sdep.api.input.Field.Blank;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The fields of an {@link Input} record. Making one uses reflection, so keep it in a constant. */
public final class RequestType {
    private final Map<String, FieldRule> fields = new LinkedHashMap<>();

    private RequestType(Stream<FieldRule> rules) {
        rules.forEach(rule -> fields.put(rule.name(), rule));
    }

    public static RequestType of(Class<?> record) {
        return new RequestType(Arrays.stream(record.getRecordComponents()).map(FieldRule::of));
    }

    public FieldRule field(String name) {
        return requireNonNull(fields.get(name), name);
    }

    public List<String> names() {
        return List.copyOf(fields.keySet());
    }

    boolean has(String name) {
        return fields.containsKey(name);
    }

    /** The same limits for a file, whose reader trims the cells itself, and which need not have these fields. */
    RequestType forFiles(Set<String> optional) {
        return new RequestType(fields.values().stream()
                .map(rule -> rule.with(
                        rule.required() && !optional.contains(rule.name()),
                        rule.blank() == Blank.ABSENT_IF_BLANK ? Blank.IS_TEXT : rule.blank(),
                        rule.nested() == null ? null : rule.nested().forFiles(optional))));
    }
}
