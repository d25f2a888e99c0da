package eu.sdep.console.imports;

import static java.util.Objects.requireNonNullElse;

import eu.sdep.api.error.Refused;
import eu.sdep.api.input.UploadForm;
import eu.sdep.api.model.RetryKey;
import eu.sdep.api.registry.ImportForm;
import eu.sdep.api.registry.Page;
import eu.sdep.api.registry.RegistryImport;
import eu.sdep.api.sheet.Column;
import eu.sdep.api.sheet.Heading;
import eu.sdep.api.sheet.SheetKind;
import eu.sdep.api.sheet.SheetOptions;
import eu.sdep.command.imports.Imports;
import eu.sdep.command.imports.RefusedRow;
import eu.sdep.console.page.Choice;
import eu.sdep.console.page.Form;
import eu.sdep.console.page.Visit;
import eu.sdep.formats.sheet.SheetFormat;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.web.Route;
import eu.sdep.infra.web.Sheets;
import eu.sdep.infra.web.Spool;
import eu.sdep.infra.web.Uploads;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

@RestController
@RequestMapping(Visit.ROOT + "/imports")
public record ImportPages(Imports imports) {
    /** Followed by a header's number, this names the field that says which column it is. */
    public static final String COLUMN = "column";

    public record ListView(Form form, Page<RegistryImport> imports) {}

    /** @param refused the first of the refused rows */
    public record Detail(RegistryImport job, Form form, List<RefusedRow> refused) {}

    public static List<Choice> columns(Visit visit) {
        Stream<String> keys = SheetKind.ACTIVITIES.readable().stream().map(Column::key);
        return Choice.anyOr(visit, "column", keys.map(key -> new Choice(key, visit.t("field." + key))));
    }

    @GetMapping
    @Route(id = "importsPage", summary = "Lists imports", action = "list", resource = "import")
    ResponseEntity<String> list(Visit visit) {
        return list(visit, Form.EMPTY);
    }

    @PostMapping
    @Route(id = "uploadSheet", summary = "Starts a dry run", action = "create", resource = "import")
    ResponseEntity<String> upload(Visit visit, HttpServletRequest request) {
        imports.requireMayStart(platform(visit), RetryKey.NONE);
        try (var file = new Spool()) {
            UploadForm sent = Uploads.spool(request, ImportForm.MAX_REQUEST_BYTES, file);
            Form form = visit.accept(sent);
            try {
                var dryRun = new UploadForm(
                        Map.of("dryRun", "true", "areaId", form.value("defaultArea")),
                        sent.file() == null || sent.file().filename().isEmpty() ? null : sent.file());
                return started(imports.start(platform(visit), ImportForm.read(dryRun), file, RetryKey.NONE));
            } catch (Refused refused) {
                return list(visit, form.refused(refused));
            }
        }
    }

    @GetMapping("/{id}")
    @Route(id = "importPage", summary = "An import's progress or result", action = "read", resource = "import")
    ResponseEntity<String> detail(Visit visit, @PathVariable String id) {
        RegistryImport job = imports.find(platform(visit), id);
        SheetOptions options = imports.options(platform(visit), id);
        Form form = Form.EMPTY
                .with("defaultArea", options.areaId())
                .with("dateOrder", options.dateOrder())
                .with("encoding", options.encoding())
                .with("sheet", options.sheet());
        for (int index = 0; index < job.columns().size(); index++) {
            form = form.with(COLUMN + index, job.columns().get(index).column());
        }
        return detail(visit, job, form);
    }

    /** Checks the file again with the form's choices. */
    @PostMapping("/{id}/check")
    @Route(id = "checkImport", summary = "Starts another dry run", action = "create", resource = "import")
    ResponseEntity<String> check(Visit visit, Form form, @PathVariable String id) {
        RegistryImport job = imports.find(platform(visit), id);
        SheetOptions earlier = imports.options(platform(visit), id);
        Set<Integer> before = earlier.readMapping()
                .in(job.columns().stream().map(RegistryImport.Header::header).toList())
                .keySet();
        // Only a person's own choices are mapped, because a mapped column is believed whatever its cells hold.
        Map<String, Integer> chosen = new LinkedHashMap<>();
        for (int index = 0; index < job.columns().size(); index++) {
            RegistryImport.Header header = job.columns().get(index);
            if (before.contains(index)
                    || !Objects.equals(header.column(), form.filledIn(COLUMN + index))
                    || isUnclear(job, header)) {
                // Equal headers are one header to a mapping.
                chosen.merge(
                        header.header(),
                        index,
                        (first, later) -> form.filledIn(COLUMN + first) == null ? later : first);
            }
        }
        chosen.remove("");
        ObjectNode mapping = JsonMapper.shared().createObjectNode();
        chosen.values().forEach(index -> mapping.put(job.columns().get(index).header(), form.filledIn(COLUMN + index)));
        try {
            var dryRun = new ImportForm(
                    null,
                    true,
                    form.filledIn("defaultArea"),
                    mapping.toString(),
                    form.filledIn("dateOrder"),
                    form.filledIn("encoding"),
                    null,
                    form.filledIn("sheet"),
                    earlier.defaults(),
                    earlier.units());
            return started(imports.again(platform(visit), id, dryRun, RetryKey.NONE));
        } catch (Refused refused) {
            return detail(visit, job, form.refused(refused));
        }
    }

    /** Stores exactly what the dry run showed. */
    @PostMapping("/{id}/confirm")
    @Route(id = "confirmImport", summary = "Imports what a dry run showed", action = "create", resource = "import")
    ResponseEntity<String> confirm(Visit visit, Form form, @PathVariable String id) {
        SheetOptions checked = imports.options(platform(visit), id);
        var real = new ImportForm(
                null,
                false,
                checked.areaId(),
                checked.mapping(),
                checked.dateOrder(),
                checked.encoding(),
                null,
                checked.sheet(),
                checked.defaults(),
                checked.units());
        return started(imports.again(platform(visit), id, real, RetryKey.NONE));
    }

    @GetMapping("/{id}/refused")
    @Route(id = "refusedRowsFile", summary = "The refused rows", action = "read", resource = "import")
    void refused(Visit visit, @PathVariable String id, HttpServletResponse response) throws IOException {
        Sheets.send(
                response,
                SheetFormat.XLSX,
                "refused-rows",
                RefusedRow.headers(SheetKind.ACTIVITIES),
                imports.refusedRows(platform(visit), id).map(RefusedRow::asCells));
    }

    @GetMapping("/template")
    @Route(id = "templateFile", summary = "An empty sheet", action = "read", resource = "import")
    void template(HttpServletResponse response) throws IOException {
        Sheets.sendTemplate(response, SheetFormat.XLSX, SheetKind.ACTIVITIES);
    }

    private ResponseEntity<String> list(Visit visit, Form form) {
        long before = requireNonNullElse(visit.query().cursor(), Long.MAX_VALUE);
        Page<RegistryImport> page = imports.list(platform(visit), before, Visit.PAGE_SIZE);
        return visit.show(form.status(), "imports/list", new ListView(form, page));
    }

    private ResponseEntity<String> detail(Visit visit, RegistryImport job, Form form) {
        List<RefusedRow> refused = imports.firstRefusedRows(platform(visit), job.id(), 10);
        return visit.show(form.status(), "imports/detail", new Detail(job, form, refused));
    }

    /** After a question about columns, a choice that was left as it stood is an answer too. */
    private static boolean isUnclear(RegistryImport job, RegistryImport.Header header) {
        return Heading.Treatment.UNCLEAR.toString().equals(header.treatment())
                || (Heading.Treatment.OUTRANKED.toString().equals(header.treatment())
                        && "duplicate-columns".equals(job.causeCode()));
    }

    /** These pages are about stays, also for a client that keeps a register too. */
    private static Caller platform(Visit visit) {
        return visit.caller().without(Role.AUTHORITY);
    }

    private static ResponseEntity<String> started(RegistryImport job) {
        return Visit.goTo(Visit.link("/imports/" + job.id()));
    }
}
