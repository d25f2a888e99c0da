package eu.sdep.api.input;

import eu.sdep.api.error.FieldError;
import eu.sdep.api.error.Refused;
import java.io.InputStream;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Reads request bodies within limits that keep memory small, whatever is sent. */
public final class JsonBodies {
    static final int MAX_DEPTH = 32;
    static final int MAX_STRING_LENGTH = 100_000;
    static final int MAX_NUMBER_OR_KEY_LENGTH = 1000;

    /** The fullest activity has about 1,070 tokens, and a batch has a thousand of them. */
    static final int MAX_OBJECT_TOKENS = 20_000;

    private static final int MAX_LARGE_OBJECT_TOKENS = 200_000;
    static final int MAX_BODY_TOKENS = 2_000_000;

    private static final String LIMITS = ("the body is beyond the limits for JSON: %d levels of nesting, %d characters"
                    + " in a string, %d in a key or number, %d tokens in one item and %d in all")
            .formatted(MAX_DEPTH, MAX_STRING_LENGTH, MAX_NUMBER_OR_KEY_LENGTH, MAX_OBJECT_TOKENS, MAX_BODY_TOKENS);

    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final JsonMapper JSON = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(MAX_DEPTH)
                            .maxStringLength(MAX_STRING_LENGTH)
                            .maxNameLength(MAX_NUMBER_OR_KEY_LENGTH)
                            .maxNumberLength(MAX_NUMBER_OR_KEY_LENGTH)
                            .maxTokenCount(MAX_BODY_TOKENS)
                            .build())
                    .build())
            .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
            .build();

    private JsonBodies() {}

    /** A small body that must be one JSON object. */
    public static JsonNode readObject(InputStream body) {
        return parse(body, parser -> {
            expectObject(parser);
            return tree(parser);
        });
    }

    /** For an object that lists thousands of small ones. */
    public static JsonNode readLargeObject(InputStream body) {
        return parse(body, parser -> {
            expectObject(parser);
            return node(parser, MAX_LARGE_OBJECT_TOKENS);
        });
    }

    /** Gives the reader a parser at the first token, and refuses anything that follows what it read. */
    static <T> T parse(InputStream body, Function<JsonParser, T> reader) {
        try (JsonParser parser = JSON.createParser(body)) {
            if (parser.nextToken() == null) {
                throw refusal("json_invalid", "the body is empty; it must be JSON");
            }
            T value = reader.apply(parser);
            if (parser.nextToken() != null) {
                throw notJson(parser.currentTokenLocation());
            }
            return value;
        } catch (StreamConstraintsException beyondLimits) {
            throw refusal("json_invalid", LIMITS);
        } catch (JacksonException unreadable) {
            // Jackson's own message quotes the body, which may be personal data.
            throw notJson(unreadable.getLocation());
        }
    }

    static void expectObject(JsonParser parser) {
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            parser.skipChildren();
            throw refusal("model_attributes_type", "the body must be a JSON object");
        }
    }

    /** The value at the parser's current token. Jackson can limit the tokens of a body, but not those of a part. */
    static JsonNode tree(JsonParser parser) {
        return node(parser, parser.currentTokenCount() + MAX_OBJECT_TOKENS);
    }

    private static JsonNode node(JsonParser parser, long lastToken) {
        if (parser.currentTokenCount() > lastToken) {
            throw refusal("json_invalid", LIMITS);
        }
        return switch (parser.currentToken()) {
            case START_OBJECT -> object(parser, lastToken);
            case START_ARRAY -> array(parser, lastToken);
            case VALUE_STRING -> NODES.stringNode(parser.getString());
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> number(parser);
            case VALUE_TRUE, VALUE_FALSE -> NODES.booleanNode(parser.getBooleanValue());
            default -> NODES.nullNode();
        };
    }

    private static JsonNode object(JsonParser parser, long lastToken) {
        ObjectNode object = NODES.objectNode();
        for (String name = parser.nextName(); name != null; name = parser.nextName()) {
            parser.nextToken();
            object.set(name, node(parser, lastToken));
        }
        return object;
    }

    private static JsonNode array(JsonParser parser, long lastToken) {
        ArrayNode array = NODES.arrayNode();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            array.add(node(parser, lastToken));
        }
        return array;
    }

    /** Never a BigDecimal: arithmetic on one such as 1e999999999 does not end. */
    private static JsonNode number(JsonParser parser) {
        if (parser.currentToken() == JsonToken.VALUE_NUMBER_INT
                && parser.getNumberType() != JsonParser.NumberType.BIG_INTEGER) {
            return NODES.numberNode(parser.getLongValue());
        }
        return NODES.numberNode(Double.parseDouble(parser.getString()));
    }

    private static Refused notJson(@Nullable TokenStreamLocation at) {
        String where = at == null || at.getLineNr() < 1
                ? ""
                : " (line " + at.getLineNr() + ", column " + at.getColumnNr() + ")";
        return refusal("json_invalid", "the body is not valid JSON in UTF-8" + where);
    }

    private static Refused refusal(String code, String message) {
        return Refused.body(new FieldError(List.of(), code, message));
    }
}
