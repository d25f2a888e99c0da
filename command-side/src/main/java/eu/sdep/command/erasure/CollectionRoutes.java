package eu.sdep.command.erasure;

import eu.sdep.api.error.FieldError;
import eu.sdep.api.error.Refused;
import eu.sdep.api.input.Timestamps;
import eu.sdep.api.registry.RegistryCollection;
import eu.sdep.command.decision.Commands;
import eu.sdep.command.decision.Decision;
import eu.sdep.command.decision.StreamCommand;
import eu.sdep.command.decision.Terms;
import eu.sdep.events.CollectionEvent.CollectionConfirmed;
import eu.sdep.events.Event;
import eu.sdep.events.PartyKind;
import eu.sdep.events.StreamId;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.log.LogCuts;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.infra.web.Bodies;
import eu.sdep.infra.web.Face;
import eu.sdep.infra.web.Route;
import eu.sdep.infra.web.Written;
import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
record CollectionRoutes(Commands commands, EventLog log, Db db) {
    @PostMapping(Face.REGISTRY_ROOT + "/collections")
    @Route(
            id = "confirmCollection",
            summary = "Confirms that the authority has collected its activities up to a position; safe to repeat",
            action = "create",
            resource = "collection",
            body = RegistryCollection.Request.class,
            status = 201)
    ResponseEntity<RegistryCollection> confirm(Caller caller, HttpServletRequest request) {
        String authorityId = caller.require(Role.AUTHORITY, Role.WRITE).id();
        long upTo = RegistryCollection.Request.read(Bodies.open(request, Bodies.MAX_SMALL_BYTES))
                .position();
        LogEntry furthest = commands.send(Terms.as(PartyKind.AUTHORITY, caller), () -> {
                    requireCollectable(authorityId, upTo);
                    return new ConfirmCollection(authorityId, upTo);
                })
                .entry();
        return Written.created(
                furthest.position(),
                new RegistryCollection(
                        ((CollectionConfirmed) furthest.event()).upTo(), Timestamps.format(furthest.time())));
    }

    /** A confirmation leads to erasure, so it must not cover activities that the authority cannot have read. */
    private void requireCollectable(String authorityId, long upTo) {
        long head = log.head();
        if (upTo > head) {
            throw Refused.body(
                    FieldError.at("position", "less_than_equal", "must be at most the head of the log, " + head));
        }
        new LogCuts(db).rewind(authorityId, upTo, null).ifPresent(cut -> {
            throw Refused.body(LogCuts.explain("position", cut));
        });
    }

    /** A confirmation that goes no further than the last one stores nothing, so a retry is safe. */
    record ConfirmCollection(String authorityId, long upTo) implements StreamCommand {
        @Override
        public StreamId stream() {
            return StreamId.collection(authorityId);
        }

        @Override
        public Decision decide(@Nullable Event last) {
            return last instanceof CollectionConfirmed earlier && earlier.upTo() >= upTo
                    ? Decision.KEEP
                    : Decision.store(new CollectionConfirmed(authorityId, upTo));
        }
    }
}
