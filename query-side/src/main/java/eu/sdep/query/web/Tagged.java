package eu.sdep.query.web;

import eu.sdep.api.model.Precondition;
import eu.sdep.api.model.Version;
import eu.sdep.events.Digest;
import org.springframework.http.ResponseEntity;
import tools.jackson.databind.json.JsonMapper;

/** Answers with an {@code ETag}, from which Spring makes a 304 when {@code If-None-Match} names it. */
public final class Tagged {
    private Tagged() {}

    /** The tag covers the body, which differs between callers and changes with erasure. */
    public static <T> ResponseEntity<T> record(Version version, T body) {
        String variant =
                Digest.of(JsonMapper.shared().writeValueAsBytes(body)).hex().substring(0, 16);
        return ResponseEntity.ok()
                .eTag(Precondition.entityTag(version, variant))
                .body(body);
    }
}
