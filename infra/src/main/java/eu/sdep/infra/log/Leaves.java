package eu.sdep.infra.log;

import eu.sdep.api.input.Timestamps;
import eu.sdep.events.Event;
import eu.sdep.events.StreamId;
import java.time.Instant;
import java.util.Arrays;
import tools.jackson.core.JsonParser;

/** An event as the exact bytes that are stored and hashed: one JSON document. */
public final class Leaves {
    private Leaves() {}

    private record Place(long position, String time) {}

    private record Content(
            String actor, String requestId, String stream, int version, String type, int revision, Event data) {}

    /** All of a leaf that is known before the append lock is taken. */
    static byte[] content(Origin origin, NewEvent next) {
        EventType type = EventType.of(next.event());
        return StoredJson.MAPPER.writeValueAsBytes(new Content(
                origin.actor(),
                origin.requestId(),
                next.event().stream().value(),
                next.version(),
                type.name(),
                type.revision(),
                next.event()));
    }

    /** Joins two JSON objects into one: the position and time, then the content. */
    static byte[] place(long position, String time, byte[] content) {
        byte[] place = StoredJson.MAPPER.writeValueAsBytes(new Place(position, time));
        byte[] leaf = Arrays.copyOf(place, place.length + content.length - 1);
        leaf[place.length - 1] = ',';
        System.arraycopy(content, 1, leaf, place.length, content.length - 1);
        return leaf;
    }

    /** @throws IllegalArgumentException or a Jackson exception, if the bytes are no event that this release knows */
    public static LogEntry read(byte[] leaf) {
        try (JsonParser json = StoredJson.MAPPER.createParser(leaf)) {
            json.nextToken();
            long position = field(json, "position").getLongValue();
            Instant time = Timestamps.parse(field(json, "time").getString());
            var origin = new Origin(
                    field(json, "actor").getString(), field(json, "requestId").getString());
            var stream = new StreamId(field(json, "stream").getString());
            int version = field(json, "version").getIntValue();
            EventType type = EventType.named(
                    field(json, "type").getString(), field(json, "revision").getIntValue());
            Event event = StoredJson.MAPPER.readValue(field(json, "data"), type.javaType());
            return new LogEntry(position, time, origin, stream, version, event, leaf);
        }
    }

    private static JsonParser field(JsonParser json, String name) {
        if (!name.equals(json.nextName())) {
            throw new IllegalArgumentException("The event lacks '" + name + "' in its place");
        }
        json.nextToken();
        return json;
    }
}
