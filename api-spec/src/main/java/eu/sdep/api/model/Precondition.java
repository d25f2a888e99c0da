package eu.sdep.api.model;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import eu.sdep.events.Digest;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** The {@code If-Match} of a write. A record's entity tag starts with its version number. */
public record Precondition(@Nullable String ifMatch) {
    public static final Precondition NONE = new Precondition(null);

    /** The quoted entity tag of a version; {@code variant} tells apart its forms, as before and after erasure. */
    public static String entityTag(Version version, String variant) {
        return entityTag(version.number(), variant);
    }

    private static String entityTag(int version, String variant) {
        return '"' + (version + "-" + variant) + '"';
    }

    /** The entity tag of a version as it is shown in this body. */
    public static String entityTagOf(Version version, Object body) {
        return entityTagOf(version.number(), body);
    }

    public static String entityTagOf(int version, Object body) {
        return entityTag(
                version,
                Digest.of(JsonMapper.shared().writeValueAsBytes(body)).hex().substring(0, 16));
    }

    /** @param current the record's version, or 0 if it has none */
    public void check(int current) {
        if (ifMatch == null) {
            return;
        }
        boolean matches = Arrays.stream(ifMatch.split(","))
                .map(String::strip)
                .anyMatch(tag -> tag.equals("*") || tag.startsWith("\"" + current + "-"));
        if (current == 0 || !matches) {
            throw new Refused(
                    Cause.PRECONDITION_FAILED, "The record has changed: If-Match does not name its current version");
        }
    }
}
