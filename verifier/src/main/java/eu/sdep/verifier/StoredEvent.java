package eu.sdep.verifier;

import java.time.DateTimeException;
import java.time.Instant;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** An event of any type. Its data stays plain JSON, so that the types of later releases can be read too. */
public record StoredEvent(
        long position,
        Instant time,
        String actor,
        String stream,
        int version,
        String type,
        int revision,
        JsonNode data) {
    /** Strict, because two readers could take different values from a field that is given twice. */
    static final JsonMapper JSON = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    /** @throws ProofFailure if the bytes lack a field that every event has */
    public static StoredEvent read(byte[] leaf) {
        try {
            JsonNode event = JSON.readTree(leaf);
            return new StoredEvent(
                    event.required("position").longValue(),
                    Instant.parse(text(event, "time")),
                    text(event, "actor"),
                    text(event, "stream"),
                    event.required("version").intValue(),
                    text(event, "type"),
                    event.required("revision").intValue(),
                    event.required("data"));
        } catch (JacksonException | DateTimeException malformed) {
            throw new ProofFailure("The event is not in the stored format.", malformed);
        }
    }

    public boolean isActivityVersion() {
        return type.equals("ActivitySubmitted");
    }

    /** The salted SHA-256 of the event's erasable details, in hexadecimal. Empty if it has none. */
    public String detailsDigest() {
        return data.path(isActivityVersion() ? "dwelling" : "details").stringValue("");
    }

    private static String text(JsonNode object, String field) {
        if (!object.path(field).isString()) {
            throw new ProofFailure("The field '" + field + "' must hold text.");
        }
        return object.path(field).stringValue();
    }
}
