package eu.sdep.api.input;

import eu.sdep.api.error.FieldError;
import eu.sdep.api.error.Refused;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.JsonNode;

/** Walks {@code {"activities":[...]}} with one item's JSON in memory at a time. */
final class BatchEnvelope {
    private static final String KEY = "activities";

    private BatchEnvelope() {}

    static List<Item> read(JsonParser parser, Function<JsonNode, Item> reader, boolean itemsFailAlone) {
        JsonBodies.expectObject(parser);
        List<Item> items = null;
        while (parser.nextToken() == JsonToken.PROPERTY_NAME) {
            boolean wanted = KEY.equals(parser.currentName());
            parser.nextToken();
            if (!wanted) {
                parser.skipChildren();
            } else if (items == null) {
                items = items(parser, reader, itemsFailAlone);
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

    private static List<Item> items(JsonParser parser, Function<JsonNode, Item> reader, boolean itemsFailAlone) {
        if (parser.currentToken() != JsonToken.START_ARRAY) {
            throw refusal("list_type", "must be an array");
        }
        List<Item> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            if (items.size() == ActivityReader.MAX_BATCH) {
                throw refusal("too_long", "must have at most " + ActivityReader.MAX_BATCH + " items");
            }
            if (!itemsFailAlone && parser.currentToken() != JsonToken.START_OBJECT) {
                List<String> path = List.of(KEY, Integer.toString(items.size()));
                throw Refused.body(new FieldError(path, "dict_type", "must be an object"));
            }
            items.add(reader.apply(JsonBodies.tree(parser)));
        }
        if (items.isEmpty()) {
            throw refusal("too_short", "must have at least 1 item");
        }
        return items;
    }

    private static Refused refusal(String code, String message) {
        return Refused.body(FieldError.at(KEY, code, message));
    }
}
