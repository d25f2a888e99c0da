package eu.sdep.command.erasure;

import static java.util.Objects.requireNonNullElse;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import eu.sdep.command.decision.ContentIds;
import eu.sdep.command.erasure.Eraser.Erased;
import eu.sdep.command.imports.ImportErasure;
import eu.sdep.events.ErasureReason;
import eu.sdep.events.Spelling;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.EventLog;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Erasures that the operator asks for. A request is stored before it is begun, so that a server finishes it after a crash. */
@Component
public record ErasureRequests(Db db, EventLog log, Eraser eraser, ContentIds keyed) {
    /** @param registration a keyed digest: the request must not be a copy of what it erases */
    public record Request(
            UUID id, long after, long upTo, @Nullable String registration) {}

    /** For the details received from one time and before another, of one registration number; null sets no bound. */
    public Request place(@Nullable Instant from, @Nullable Instant before, @Nullable String registration) {
        if (registration != null && Spelling.key(registration).isEmpty()) {
            throw new Refused(Cause.INVALID, "A registration number needs a letter or a digit.");
        }
        var imports = new ImportErasure(db);
        if (registration == null) {
            imports.eraseReceived(from, requireNonNullElse(before, Instant.now()));
        } else {
            imports.eraseRegistration(registration);
        }
        var request = new Request(
                UUID.randomUUID(),
                from == null ? 0 : log.positionBefore(from),
                before == null ? log.head() : log.positionBefore(before),
                registration == null ? null : digest(registration));
        db.sql("insert into erasure_order (id, after, up_to, registration) values (?, ?, ?, ?)")
                .param(request.id())
                .param(request.after())
                .param(request.upTo())
                .param(request.registration())
                .update();
        return request;
    }

    public Erased carryOut(Request request, LongConsumer progress) {
        Predicate<String> wanted =
                request.registration() == null ? null : number -> digest(number).equals(request.registration());
        Erased erased = eraser.run(
                List.of(new Erasure(ErasureReason.ORDERED, request.after(), request.upTo(), null, wanted)), progress);
        db.sql("delete from erasure_order where id = ?").param(request.id()).update();
        return erased;
    }

    List<Request> unfinished() {
        return db.sql("select * from erasure_order").query(Request.class).list();
    }

    private String digest(String registration) {
        return keyed.of(0, "registration", Spelling.key(registration));
    }
}
