package eu.sdep.toy;

import eu.sdep.api.input.QueryParameter;
import eu.sdep.api.registry.Changed;
import eu.sdep.api.registry.Page;
import eu.sdep.command.decision.Commands;
import eu.sdep.command.decision.Terms;
import eu.sdep.events.PartyKind;
import eu.sdep.formats.sheet.SheetFormat;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.log.SealedDetails;
import eu.sdep.infra.web.Face;
import eu.sdep.infra.web.QueryString;
import eu.sdep.infra.web.Route;
import eu.sdep.infra.web.Sheets;
import eu.sdep.infra.web.Written;
import eu.sdep.query.versions.Moment;
import eu.sdep.query.versions.Records;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.springframework.context.annotation.Import;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Face.REGISTRY_ROOT + "/notes")
@Import(NoteKind.class)
final class NoteRoutes {
    private final Commands commands;
    private final Records records;
    private final NoteKind kind;

    NoteRoutes(Commands commands, Records records, NoteKind kind) {
        this.commands = commands;
        this.records = records;
        this.kind = kind;
    }

    @PutMapping("/{noteId}/for/{authorityId}/{registration}/{text}")
    @Route(id = "writeNote", summary = "Writes a note", action = "create", resource = "note")
    ResponseEntity<Void> write(
            Caller caller,
            @PathVariable String noteId,
            @PathVariable String authorityId,
            @PathVariable String registration,
            @PathVariable String text) {
        SealedDetails sealed = SealedDetails.seal(List.of(new NoteEvent.Text(registration, text)))
                .get(0);
        return send(
                caller,
                new NoteCommand(new NoteEvent.NoteWritten(caller.id(), noteId, authorityId, sealed.digest()), sealed));
    }

    @DeleteMapping("/{noteId}")
    @Route(id = "withdrawNote", summary = "Withdraws a note", action = "delete", resource = "note")
    ResponseEntity<Void> withdraw(Caller caller, @PathVariable String noteId) {
        return send(caller, new NoteCommand(new NoteEvent.NoteWithdrawn(caller.id(), noteId), null));
    }

    @GetMapping
    @Route(
            id = "listNotes",
            summary = "Lists notes",
            action = "list",
            resource = "note",
            query = {QueryParameter.LIMIT, QueryParameter.CURSOR, QueryParameter.AS_OF, QueryParameter.FORMAT})
    Page<NoteKind.Note> list(Caller caller, QueryString query, HttpServletResponse response) throws IOException {
        SheetFormat format = Sheets.asked(query);
        if (format == null) {
            return records.page(kind, caller, query);
        }
        Moment moment = records.moment(caller, query);
        records.export(kind, moment, window -> records.list(kind, moment.scope(), window), format, response);
        return null;
    }

    @GetMapping("/{platformId}/{noteId}/versions")
    @Route(id = "listNoteVersions", summary = "Lists a note's versions", action = "history", resource = "note")
    Page<Changed<NoteKind.Note>> versions(
            Caller caller, @PathVariable String platformId, @PathVariable String noteId, QueryString query) {
        return records.versions(kind, caller, query, NoteEvent.streamOf(platformId, noteId));
    }

    /** No part of the recipe. It lets a test kill the thread that writes the log. */
    @PostMapping("/out-of-memory")
    @Route(id = "runOutOfMemory", summary = "Fails in the writer", action = "create", resource = "note")
    void runOutOfMemory(Caller caller) {
        commands.send(
                Terms.of(caller.origin()).storingAlso(() -> {
                    throw new OutOfMemoryError("planted");
                }),
                () -> new NoteCommand(new NoteEvent.NoteWithdrawn(caller.id(), "fatal"), null));
    }

    private ResponseEntity<Void> send(Caller caller, NoteCommand command) {
        caller.require(Role.PLATFORM, Role.WRITE);
        return Written.nothing(commands.send(Terms.as(PartyKind.PLATFORM, caller), () -> command)
                .position());
    }
}
