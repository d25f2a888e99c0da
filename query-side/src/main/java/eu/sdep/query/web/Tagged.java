package eu.sdep.query.web;

import eu.sdep.api.model.Precondition;
import eu.sdep.api.model.Version;
import org.springframework.http.ResponseEntity;

/** Answers with an {@code ETag}, from which Spring makes a 304 when {@code If-None-Match} names it. */
public final class Tagged {
    private Tagged() {}

    /** The tag covers the body, which differs between callers and changes with erasure. */
    public static <T> ResponseEntity<T> record(Version version, T body) {
        return ResponseEntity.ok().eTag(Precondition.entityTagOf(version, body)).body(body);
    }
}
