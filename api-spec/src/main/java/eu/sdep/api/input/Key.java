package eu.sdep.api.input;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** A key of a JSON object, with the snake_case spelling that existing clients also send. */
record Key(String name, String secondSpelling) {
    static Key of(String name) {
        return new Key(name, name.replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT));
    }

    @Nullable
    JsonNode in(JsonNode object) {
        JsonNode value = object.get(name);
        return value != null ? value : object.get(secondSpelling);
    }
}
