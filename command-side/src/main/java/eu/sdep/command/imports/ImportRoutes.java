package eu.sdep.command.imports;

import static eu.sdep.api.input.QueryParameter.CURSOR;
import static eu.sdep.api.input.QueryParameter.LIMIT;
import static eu.sdep.api.input.QueryParameter.SHEET_FORMAT;
import static java.util.Objects.requireNonNullElse;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import eu.sdep.api.input.QueryParameter;
import eu.sdep.api.model.RetryKey;
import eu.sdep.api.registry.ImportForm;
import eu.sdep.api.registry.Page;
import eu.sdep.api.registry.RegistryImport;
import eu.sdep.api.registry.SavedImportOptions;
import eu.sdep.api.sheet.SheetKind;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.web.Bodies;
import eu.sdep.infra.web.Face;
import eu.sdep.infra.web.QueryString;
import eu.sdep.infra.web.Route;
import eu.sdep.infra.web.Sheets;
import eu.sdep.infra.web.Spool;
import eu.sdep.infra.web.Uploads;
import eu.sdep.infra.web.Written;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URI;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(ImportRoutes.ROOT)
record ImportRoutes(Imports imports, EventLog log) {
    static final String ROOT = Face.REGISTRY_ROOT + "/imports";

    @PostMapping
    @Route(
            id = "startImport",
            summary = "Imports a spreadsheet in the background: a platform's stays, or an authority's registrations",
            action = "create",
            resource = "import",
            body = ImportForm.class,
            bodyType = Route.MULTIPART,
            status = 202)
    ResponseEntity<RegistryImport> start(Caller caller, RetryKey key, HttpServletRequest request) {
        imports.requireMayStart(caller, key);
        try (var file = new Spool()) {
            ImportForm form = ImportForm.read(Uploads.spool(request, ImportForm.MAX_REQUEST_BYTES, file));
            return accepted(imports.start(caller, form, file, key));
        }
    }

    @PostMapping("/{importId}/again")
    @Route(
            id = "runImportAgain",
            summary = "Imports the file of a dry run or a failed import, with the options given here",
            action = "create",
            resource = "import",
            refusals = {404, 409},
            body = ImportForm.class,
            bodyType = Route.MULTIPART,
            bodyRequired = false,
            status = 202)
    ResponseEntity<RegistryImport> again(
            Caller caller, @PathVariable String importId, RetryKey key, HttpServletRequest request) {
        imports.requireMayStart(caller, key);
        ImportForm form = ImportForm.read(Uploads.read(request, SavedImportOptions.MAX_REQUEST_BYTES, 0));
        // Options in a body of another type would be passed over, and a dry run would store.
        if (form.file() != null || (request.getContentLengthLong() > 0 && !Uploads.isMultipart(request))) {
            throw new Refused(Cause.INVALID, "Send the options as multipart/form-data, without a file");
        }
        return accepted(imports.again(caller, importId, form, key));
    }

    @GetMapping
    @Route(
            id = "listImports",
            summary = "Lists the caller's imports, newest first",
            action = "list",
            resource = "import",
            query = {LIMIT, CURSOR})
    Page<RegistryImport> list(Caller caller, QueryString query) {
        return imports.list(caller, requireNonNullElse(query.cursor(), Long.MAX_VALUE), query.limit());
    }

    @GetMapping("/{importId}")
    @Route(
            id = "getImport",
            summary = "Gives an import's progress or result",
            action = "read",
            resource = "import",
            refusals = 404)
    RegistryImport find(Caller caller, @PathVariable String importId) {
        return imports.find(caller, importId);
    }

    @GetMapping("/{importId}/errors")
    @Route(
            id = "getRefusedRows",
            summary = "Gives the refused rows with their reasons, ready to mend and upload again",
            action = "read",
            resource = "import",
            query = SHEET_FORMAT,
            refusals = 404)
    void errors(Caller caller, @PathVariable String importId, QueryString query, HttpServletResponse response)
            throws IOException {
        Sheets.send(
                response,
                Sheets.format(query),
                "refused-rows",
                RefusedRow.headers(imports.options(caller, importId).kind()),
                imports.refusedRows(caller, importId).map(RefusedRow::asCells));
    }

    @GetMapping("/template")
    @Route(
            id = "getImportTemplate",
            summary = "Gives an empty sheet with our columns",
            action = "read",
            resource = "import",
            query = {SHEET_FORMAT, QueryParameter.IMPORT_KIND})
    void template(Caller caller, QueryString query, HttpServletResponse response) throws IOException {
        caller.require(Role.READ);
        Sheets.sendTemplate(
                response,
                Sheets.format(query),
                requireNonNullElse(query.choice(QueryParameter.IMPORT_KIND, SheetKind.class), SheetKind.ACTIVITIES));
    }

    @GetMapping("/options")
    @Route(
            id = "getImportOptions",
            summary = "Gives what a platform has saved for its next files",
            action = "read",
            resource = "import")
    SavedImportOptions options(Caller caller) {
        return imports.savedOptions(caller);
    }

    @PutMapping("/options")
    @Route(
            id = "saveImportOptions",
            summary = "Saves a platform's units and mapping, so that its next files need no options",
            action = "update",
            resource = "import",
            body = SavedImportOptions.class)
    ResponseEntity<SavedImportOptions> saveOptions(Caller caller, HttpServletRequest request) {
        SavedImportOptions saved = imports.saveOptions(
                caller,
                zone -> SavedImportOptions.read(Bodies.open(request, SavedImportOptions.MAX_REQUEST_BYTES), zone));
        return Written.status(HttpStatus.OK.value(), log.head()).body(saved);
    }

    @DeleteMapping("/options")
    @Route(
            id = "deleteImportOptions",
            summary = "Deletes what a platform has saved for its next files",
            action = "delete",
            resource = "import")
    ResponseEntity<Void> deleteOptions(Caller caller) {
        imports.deleteOptions(caller);
        return Written.nothing(log.head());
    }

    private ResponseEntity<RegistryImport> accepted(RegistryImport job) {
        return Written.status(HttpStatus.ACCEPTED.value(), log.head())
                .location(URI.create(ROOT + "/" + job.id()))
                .body(job);
    }
}
