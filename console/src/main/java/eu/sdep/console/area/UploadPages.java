package eu.sdep.console.area;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import eu.sdep.api.error.Refused;
import eu.sdep.api.input.UploadForm;
import eu.sdep.api.model.AreaUpload;
import eu.sdep.api.model.AreaVersion;
import eu.sdep.api.model.Precondition;
import eu.sdep.api.model.RetryKey;
import eu.sdep.api.registry.AreaGeometry;
import eu.sdep.api.registry.RegistryArea;
import eu.sdep.api.registry.RegistryAreaForm;
import eu.sdep.command.area.Areas;
import eu.sdep.command.area.Areas.AreaTerms;
import eu.sdep.console.page.Form;
import eu.sdep.console.page.Visit;
import eu.sdep.events.AreaRef;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.malware.MalwareScanner;
import eu.sdep.infra.shapes.AreaShapes;
import eu.sdep.infra.shapes.ParsedAreaFile;
import eu.sdep.infra.shapes.PreparedUpload;
import eu.sdep.infra.web.Bodies;
import eu.sdep.infra.web.Route;
import eu.sdep.infra.web.Uploads;
import eu.sdep.query.area.AreaQueries;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.readmodel.Window;
import jakarta.servlet.http.HttpServletRequest;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** An authority sees an upload on a map before anything is stored. The file waits in the page, not on the server. */
@RestController
@RequestMapping(Visit.ROOT + "/areas")
public record UploadPages(Queries queries, Areas areas, AreaShapes shapes, MalwareScanner scanner) {
    /** @param replaced the area's current version, if it has one */
    public record Preview(
            Form form,
            AreaGeometry geometry,
            List<Outline> outlines,
            @Nullable RegistryArea replaced) {}

    @GetMapping("/new")
    @Route(id = "uploadPage", summary = "The form for an area", action = "read", resource = "area")
    ResponseEntity<String> blank(Visit visit) {
        visit.caller().requireNamedWriter(Role.AUTHORITY);
        return visit.show("area/upload", new Form(visit.query()));
    }

    @PostMapping("/preview")
    @Route(id = "previewArea", summary = "Shows an upload on a map", action = "read", resource = "area")
    ResponseEntity<String> preview(Visit visit, HttpServletRequest request) {
        visit.caller().requireNamedWriter(Role.AUTHORITY);
        UploadForm sent = Uploads.read(request, Bodies.MAX_BATCH_BYTES, AreaUpload.MAX_GEOJSON_BYTES);
        Form form = visit.accept(sent);
        try {
            AreaUpload upload = read(form, sent.file());
            PreparedUpload prepared = shapes.prepare(upload);
            ParsedAreaFile parsed = prepared.parsed();
            if (parsed.shape() == null) {
                throw UploadForm.refusal(
                        "file", requireNonNull(parsed.geometry().advice()));
            }
            var sameId =
                    new AreaQueries.ListAreas(visit.scope(), visit.caller().id(), upload.areaId(), Window.first(1));
            Optional<AreaVersion> replaced =
                    queries.ask(sameId).items().stream().findFirst();
            var sketch = AreaShapes.geoJson(parsed.shape().simplified(Outline.ONE_AREA));
            List<Outline> outlines = new ArrayList<>(List.of(new Outline(upload.filename(), false, sketch)));
            replaced.ifPresent(
                    area -> Outline.ofVersion(visit, shapes, area, true).forEach(outlines::add));
            // Large GeoJSON does not fit in the next form, but the shapefile that is made of it does.
            AreaUpload kept = upload.file().remaining() > AreaUpload.MAX_FILE_BYTES ? prepared.upload() : upload;
            Form waiting = form.with("filename", kept.filename())
                    .with("content", Base64.getUrlEncoder().encodeToString(kept.bytes()));
            RegistryArea current = replaced.map(shapes::registryArea).orElse(null);
            return visit.show("area/preview", new Preview(waiting, parsed.geometry(), outlines, current));
        } catch (Refused refused) {
            return visit.show(refused.reason().status(), "area/upload", form.refused(refused));
        }
    }

    @PostMapping
    @Route(id = "confirmArea", summary = "Stores an upload that was shown", action = "create", resource = "area")
    ResponseEntity<String> confirm(Visit visit, Form form) {
        visit.caller().requireNamedWriter(Role.AUTHORITY);
        try {
            AreaUpload upload = read(form, new UploadForm.FilePart(form.value("filename"), content(form), false));
            return stored(
                    areas.upload(visit.caller(), upload, AreaTerms.registry(Precondition.NONE), RetryKey.NONE), "area");
        } catch (Refused refused) {
            return visit.show(refused.reason().status(), "area/upload", form.refused(refused));
        }
    }

    @PostMapping("/{authorityId}/{areaId}/restore")
    @Route(id = "restoreVersion", summary = "Restores an area's version", action = "restore", resource = "area")
    ResponseEntity<String> restore(
            Visit visit, Form form, @PathVariable String authorityId, @PathVariable String areaId) {
        var old = new AreaRef(authorityId, areaId, requireNonNullElse(form.number("version", 1, Integer.MAX_VALUE), 0));
        return stored(areas.restore(visit.caller(), old, Precondition.NONE, RetryKey.NONE), "restored");
    }

    private AreaUpload read(Form form, UploadForm.@Nullable FilePart file) {
        // A browser sends a nameless part when no file was chosen.
        var upload = new UploadForm(
                Map.of("areaName", form.value("areaName"), "regulation", form.value("regulation")),
                file == null || file.filename().isEmpty() ? null : file);
        return RegistryAreaForm.read(form.value("areaId").strip(), upload, scanner::requireClean);
    }

    private static ByteBuffer content(Form form) {
        try {
            return ByteBuffer.wrap(Base64.getUrlDecoder().decode(form.value("content")));
        } catch (IllegalArgumentException damaged) {
            throw UploadForm.refusal("file", "the file did not come back whole; choose it again");
        }
    }

    private static ResponseEntity<String> stored(AreaVersion area, String done) {
        return Visit.goTo(Visit.link(AreaPages.address(area.authority().clientId(), area.areaId()), "done", done));
    }
}
