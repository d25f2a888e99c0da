package eu.sdep.api.input;

import eu.sdep.api.error.FieldError;
import eu.sdep.api.error.Refused;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.JsonNode;

/**
 * The body {@code {"KEY":[...]}}, read with one item's JSON in memory at a time.
 *
 * @param itemsFailAlone whether an item that is no object goes to the reader, or refuses the whole batch
 */
public record BatchEnvelope<T>(String key, boolean itemsFailAlone, Function<JsonNode, T> reader) {
    public List<T> read(InputStream body) {
        return JsonBodies.parse(body, this::envelope);
    }

    private List<T> envelope(JsonParser parser) {
        JsonBodies.expectObject(parser);
        List<T> items = null;
        while (parser.nextToken() == JsonToken.PROPERTY_NAME) {
            boolean wanted = key.equals(parser.currentName());
            parser.nextToken();
            if (!wanted) {
                parser.skipChildren();
            } else if (items == null) {
                items = items(parser);
            } else {
                // Taking either list would drop the other without a word.
                throw refusal("value_error", "must be given only once");
            }
        }
        if (items == null) {
            throw refusal("missing", "a value is needed");
        }
        return items;
    }

    private List<T> items(JsonParser parser) {
        if (parser.currentToken() != JsonToken.START_ARRAY) {
            throw refusal("list_type", "must be an array");
        }
        List<T> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            if (items.size() == ActivityReader.MAX_BATCH) {
                throw refusal("too_long", "must have at most " + ActivityReader.MAX_BATCH + " items");
            }
            if (!itemsFailAlone && parser.currentToken() != JsonToken.START_OBJECT) {
                List<String> path = List.of(key, Integer.toString(items.size()));
                throw Refused.body(new FieldError(path, "dict_type", "must be an object"));
            }
            items.add(reader.apply(JsonBodies.tree(parser)));
        }
        if (items.isEmpty()) {
            throw refusal("too_short", "must have at least 1 item");
        }
        return items;
    }

    private Refused refusal(String code, String message) {
        return Refused.body(FieldError.at(key, code, message));
    }
}
