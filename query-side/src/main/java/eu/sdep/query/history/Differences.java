package eu.sdep.query.history;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** The fields in which two versions differ, as the caller is shown them: so it tells nothing that they do not. */
public final class Differences {
    private static final Set<String> BOOKKEEPING =
            Set.of("version", "position", "createdAt", "endedAt", "erased", "geometry");
    private static final Set<String> DWELLING = Set.of("activityName", "url", "address", "registrationNumber");

    private Differences() {}

    public static List<String> between(Object earlier, Object later) {
        ObjectNode before = JsonMapper.shared().<ObjectNode>valueToTree(earlier).remove(BOOKKEEPING);
        ObjectNode after = JsonMapper.shared().<ObjectNode>valueToTree(later).remove(BOOKKEEPING);
        if (!before.has("url") || !after.has("url")) {
            before.remove(DWELLING);
            after.remove(DWELLING);
        }
        return paths("", before, after).toList();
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
