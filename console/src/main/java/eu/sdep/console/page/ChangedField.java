package eu.sdep.console.page;

import java.util.List;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** One field that a version changed, for a timeline. */
public record ChangedField(String field, String before, String after) {
    public static List<ChangedField> of(Visit visit, List<String> paths, Object earlier, Object later) {
        JsonNode before = JsonMapper.shared().valueToTree(earlier);
        JsonNode after = JsonMapper.shared().valueToTree(later);
        return paths.stream()
                .map(path -> {
                    String key = "field." + path.substring(path.lastIndexOf('.') + 1);
                    String pointer = "/" + path.replace('.', '/');
                    return new ChangedField(
                            visit.language().textOr(key, path),
                            text(visit, path, before.at(pointer)),
                            text(visit, path, after.at(pointer)));
                })
                .toList();
    }

    private static String text(Visit visit, String path, JsonNode value) {
        if (value.isArray()) {
            return value.valueStream().map(item -> text(visit, path, item)).collect(Collectors.joining(" "));
        }
        String text = value.isObject() ? value.toString() : value.asString("");
        String choice = path.substring(path.lastIndexOf('.') + 1) + "." + text;
        if ((choice.startsWith("status.") || choice.startsWith("regulation."))
                && visit.language().has(choice)) {
            return visit.t(choice);
        }
        boolean isTime = path.startsWith("temporal.") || path.startsWith("stay.");
        return isTime && !text.isEmpty() ? visit.language().time(text) : text;
    }
}
