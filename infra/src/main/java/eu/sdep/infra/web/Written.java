package eu.sdep.infra.web;

import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;

/** Answers to writes, each with the log position that its effect has reached. */
public final class Written {
    private Written() {}

    public static ResponseEntity.BodyBuilder status(int status, long position) {
        return ResponseEntity.status(status).header(StandardHeaders.POSITION, Long.toString(position));
    }

    public static <T> ResponseEntity<T> created(long position, T body) {
        return status(HttpStatus.CREATED.value(), position).body(body);
    }

    public static ResponseEntity<Void> nothing(long position) {
        return status(HttpStatus.NO_CONTENT.value(), position).build();
    }
}
