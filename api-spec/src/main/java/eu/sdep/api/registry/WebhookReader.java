package eu.sdep.api.registry;

import eu.sdep.api.error.FieldError;
import eu.sdep.api.error.Refused;
import eu.sdep.api.input.Choices;
import eu.sdep.api.input.JsonBodies;
import eu.sdep.api.input.RequestType;
import eu.sdep.api.input.WebhookTerms;
import eu.sdep.api.model.ChangeType;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Reads the bodies of the webhook routes. An unknown field is refused, so that a mistyped filter never widens a webhook. */
public final class WebhookReader {
    private static final String AFTER = "after";
    private static final List<String> FIELDS =
            RequestType.of(RegistryWebhook.Request.class).names();

    private WebhookReader() {}

    public record Wanted(WebhookTerms terms, @Nullable Long after) {}

    public static Wanted webhook(InputStream body) {
        JsonNode json = object(body, FIELDS);
        if (!json.path("url").isString()) {
            throw refusal("url", "string_type", "must be a string");
        }
        if (json.hasNonNull("active") && !json.path("active").isBoolean()) {
            throw refusal("active", "bool_type", "must be true or false");
        }
        List<ChangeType> types = texts(json, "types").stream()
                .map(name -> Choices.named(ChangeType.class, name)
                        .orElseThrow(() -> Refused.body(Choices.refusal("types", ChangeType.class))))
                .toList();
        return new Wanted(
                new WebhookTerms(
                        json.path("url").stringValue(),
                        types,
                        texts(json, "areaIds"),
                        texts(json, "platformIds"),
                        json.path("active").booleanValue(true)),
                json.hasNonNull(AFTER) ? after(json) : null);
    }

    /** The position after which to deliver again. */
    public static long redelivery(InputStream body) {
        return after(object(body, List.of(AFTER)));
    }

    private static JsonNode object(InputStream body, List<String> known) {
        JsonNode json = JsonBodies.readObject(body);
        for (String name : json.propertyNames()) {
            if (!known.contains(name)) {
                throw refusal(
                        name, "extra_forbidden", "is not a field of this body; it takes " + String.join(", ", known));
            }
        }
        return json;
    }

    private static long after(JsonNode json) {
        JsonNode after = json.path(AFTER);
        if (!after.isIntegralNumber()) {
            throw refusal(AFTER, "int_type", "must be a log position: a whole number from 0");
        }
        return after.longValue();
    }

    private static List<String> texts(JsonNode json, String field) {
        if (!json.hasNonNull(field)) {
            return List.of();
        }
        JsonNode array = json.path(field);
        if (!array.isArray() || !array.valueStream().allMatch(JsonNode::isString)) {
            throw refusal(field, "list_type", "must be an array of strings");
        }
        return array.valueStream().map(JsonNode::stringValue).toList();
    }

    private static Refused refusal(String field, String code, String message) {
        return Refused.body(FieldError.at(field, code, message));
    }
}
