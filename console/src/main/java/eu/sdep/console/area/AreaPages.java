package eu.sdep.console.area;

import static java.util.Objects.requireNonNullElse;

import eu.sdep.api.error.Refused;
import eu.sdep.api.input.ActivityReader;
import eu.sdep.api.input.QueryParameter;
import eu.sdep.api.model.AreaVersion;
import eu.sdep.api.model.Precondition;
import eu.sdep.api.registry.AreaRules;
import eu.sdep.api.registry.Page;
import eu.sdep.api.registry.PublicList;
import eu.sdep.api.registry.RegistryArea;
import eu.sdep.command.area.Areas;
import eu.sdep.console.page.Form;
import eu.sdep.console.page.Step;
import eu.sdep.console.page.Visit;
import eu.sdep.events.StreamId;
import eu.sdep.infra.shapes.AreaShapes;
import eu.sdep.infra.web.QueryString;
import eu.sdep.infra.web.Route;
import eu.sdep.query.area.AreaKind;
import eu.sdep.query.area.AreaLookup;
import eu.sdep.query.area.AreaQueries;
import eu.sdep.query.findings.RulesLookup;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.readmodel.Slice;
import eu.sdep.query.readmodel.Window;
import eu.sdep.query.scope.Scope;
import eu.sdep.query.versions.Moment;
import eu.sdep.query.versions.RecordHistory;
import eu.sdep.query.versions.Records;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Visit.ROOT)
public record AreaPages(
        Queries queries,
        AreaKind kind,
        Records records,
        AreaLookup lookup,
        AreaShapes shapes,
        RulesLookup rules,
        Areas writer) {
    public record ListView(Form form, Page<RegistryArea> areas, List<Outline> outlines) {}

    /** @param compared an earlier version that the map shows too */
    public record Detail(
            RegistryArea area,
            @Nullable RegistryArea compared,
            List<Outline> outlines,
            Form rules,
            List<Step> timeline,
            @Nullable String next) {
        public boolean current() {
            return area.endedAt() == null;
        }
    }

    public static String address(String authorityId, String areaId) {
        return "/areas/" + authorityId + "/" + areaId;
    }

    @GetMapping("/areas")
    @Route(id = "areasPage", summary = "Areas on a map", action = "list", resource = "area")
    ResponseEntity<String> list(Visit visit) {
        var form = new Form(visit.query());
        try {
            QueryString query = visit.apiQuery().with("limit", "" + Visit.PAGE_SIZE);
            Moment moment = records.moment(visit.caller(), query);
            var areas = new AreaQueries.ListAreas(
                    moment.scope(),
                    query.text(QueryParameter.AUTHORITY_ID),
                    query.text(QueryParameter.AREA_ID),
                    moment.page(query));
            return visit.show("area/list", listView(form, queries.ask(areas)));
        } catch (Refused refused) {
            return visit.show(
                    refused.reason().status(),
                    "area/list",
                    listView(form.refused(refused), new Slice<>(List.of(), null)));
        }
    }

    @GetMapping("/public")
    @Route(
            id = "publicAreasPage",
            summary = "The two public lists on a map",
            action = "list",
            resource = "area",
            open = true)
    ResponseEntity<String> published(Visit visit) {
        PublicList list = requireNonNullElse(
                visit.query().choice(QueryParameter.PUBLIC_LIST, PublicList.class), PublicList.REGISTRATION);
        Slice<AreaVersion> areas = queries.ask(new AreaQueries.PublishedAreas(
                list, Window.byCursor(visit.query().with("limit", "" + Visit.PAGE_SIZE))));
        return visit.show("area/published", listView(Form.EMPTY.with("list", list), areas));
    }

    @GetMapping("/areas/{authorityId}/{areaId}")
    @Route(id = "areaPage", summary = "An area with its rules and versions", action = "history", resource = "area")
    ResponseEntity<String> detail(Visit visit, @PathVariable String authorityId, @PathVariable String areaId) {
        return show(visit, authorityId, areaId, null);
    }

    @PostMapping("/areas/{authorityId}/{areaId}/rules")
    @Route(id = "setRules", summary = "Sets an area's rules", action = "create", resource = "rules")
    ResponseEntity<String> setRules(
            Visit visit, Form form, @PathVariable String authorityId, @PathVariable String areaId) {
        try {
            var wanted = new AreaRules(
                    form.number(AreaRules.NIGHTS, 0, AreaRules.MOST_NIGHTS),
                    form.number(AreaRules.GUESTS, 1, ActivityReader.MAX_GUESTS),
                    // The form has no fields for the periods, which stay as they are.
                    rules.of(visit.scope(), authorityId, areaId).rules().periods());
            writer.setRules(visit.caller(), authorityId, areaId, wanted, Precondition.NONE);
            return Visit.goTo(Visit.link(address(authorityId, areaId), "done", "rules"));
        } catch (Refused refused) {
            return show(visit, authorityId, areaId, form.refused(refused));
        }
    }

    private ResponseEntity<String> show(Visit visit, String authorityId, String areaId, @Nullable Form typedRules) {
        Scope scope = visit.scope();

        StreamId stream = StreamId.area(authorityId, areaId);
        RecordHistory<AreaVersion, RegistryArea> history = records.history(kind, scope, stream, visit.query());
        Optional<AreaVersion> current = records.find(kind, Moment.now(scope), stream);
        AreaVersion area = current.orElse(history.last());
        Optional<AreaVersion> compared = Optional.ofNullable(visit.query().number(QueryParameter.VERSION))
                .map(number -> lookup.version(scope, authorityId, areaId, number));
        List<Outline> outlines = Stream.concat(Stream.of(area), compared.stream())
                .flatMap(version -> Outline.ofVersion(visit, shapes, version, !version.equals(area)))
                .toList();
        AreaRules standing =
                current.isPresent() ? rules.of(scope, authorityId, areaId).rules() : AreaRules.NONE;
        Form form = requireNonNullElse(
                typedRules,
                Form.EMPTY
                        .with(AreaRules.NIGHTS, standing.maxNightsPerYear())
                        .with(AreaRules.GUESTS, standing.maxGuests()));
        return visit.show(
                form.status(),
                "area/detail",
                new Detail(
                        shapes.registryArea(area),
                        compared.map(shapes::registryArea).orElse(null),
                        outlines,
                        form,
                        Step.of(visit, history, RegistryArea::version, RegistryArea::createdAt),
                        history.page().next()));
    }

    private ListView listView(Form form, Slice<AreaVersion> areas) {
        Function<AreaVersion, RegistryArea> face = shapes.registryFace(areas.items());
        List<Outline> outlines = areas.items().stream()
                .flatMap(area -> shapes.sketch(area.content().file(), Outline.MANY_AREAS).stream()
                        .map(sketch -> new Outline(Outline.name(face.apply(area)), false, sketch)))
                .toList();
        return new ListView(form, areas.page(face), outlines);
    }
}
