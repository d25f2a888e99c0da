package eu.sdep.query.versions;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** The fields in which two versions differ. It compares them as the caller sees them, so it gives nothing else away. */
public final class Differences {
    private static final Set<String> BOOKKEEPING =
            Set.of("version", "position", "createdAt", "endedAt", "erased", "geometry");

    private Differences() {}

    public static List<String> between(Object earlier, Object later, Set<String> ignored) {
        return paths("", fields(earlier).remove(ignored), fields(later).remove(ignored))
                .toList();
    }

    private static ObjectNode fields(Object version) {
        return JsonMapper.shared().<ObjectNode>valueToTree(version).remove(BOOKKEEPING);
    }

    private static Stream<String> paths(String prefix, JsonNode before, JsonNode after) {
        return Stream.concat(after.propertyNames().stream(), before.propertyNames().stream())
                .distinct()
                .filter(name -> !before.path(name).equals(after.path(name)))
                .flatMap(
                        name -> before.path(name).isObject() && after.path(name).isObject()
                                ? paths(prefix + name + ".", before.path(name), after.path(name))
                                : Stream.of(prefix + name));
    }
}
