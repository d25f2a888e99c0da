package eu.sdep.query.area;

import static eu.sdep.api.input.QueryParameter.CURSOR;
import static eu.sdep.api.input.QueryParameter.LIMIT;
import static eu.sdep.api.input.QueryParameter.PUBLIC_FORMAT;
import static eu.sdep.api.input.QueryParameter.PUBLIC_LIST;
import static java.util.Objects.requireNonNullElse;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.FieldError;
import eu.sdep.api.error.Refused;
import eu.sdep.api.input.Choices;
import eu.sdep.api.input.QueryParameter;
import eu.sdep.api.model.AreaVersion;
import eu.sdep.api.registry.AreaFeature;
import eu.sdep.api.registry.AreaGeometry;
import eu.sdep.api.registry.Page;
import eu.sdep.api.registry.PublicArea;
import eu.sdep.api.registry.PublicList;
import eu.sdep.formats.geometry.Shape;
import eu.sdep.infra.shapes.AreaShapes;
import eu.sdep.infra.shapes.ParsedAreaFile;
import eu.sdep.infra.web.Face;
import eu.sdep.infra.web.QueryString;
import eu.sdep.infra.web.Route;
import eu.sdep.query.area.AreaQueries.PublishedAreas;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.readmodel.Slice;
import eu.sdep.query.readmodel.Window;
import eu.sdep.query.web.Lists;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.json.JsonMapper;

/** The lists of Art. 13, for anyone. */
@RestController
final class PublicAreaRoutes {
    /** Callers without a token must not be able to take up the server's threads or memory. */
    private static final int MAX_DOWNLOADS = 4;

    private final Semaphore downloads = new Semaphore(MAX_DOWNLOADS);
    private final Queries queries;
    private final AreaShapes shapes;

    PublicAreaRoutes(Queries queries, AreaShapes shapes) {
        this.queries = queries;
        this.shapes = shapes;
    }

    @GetMapping(Face.REGISTRY_ROOT + "/public/areas")
    @Route(
            id = "listPublicAreas",
            summary = "Lists where registration applies, or where activity data is collected",
            action = "list",
            resource = "area",
            open = true,
            query = {PUBLIC_LIST, PUBLIC_FORMAT, LIMIT, CURSOR})
    @ApiResponse(
            responseCode = "200",
            description = "A page as JSON, or the whole list as GeoJSON",
            content = {
                @Content(
                        mediaType = MediaType.APPLICATION_JSON_VALUE,
                        schema = @Schema(implementation = PublicArea.Listing.class)),
                @Content(
                        mediaType = AreaFeature.MEDIA_TYPE,
                        schema = @Schema(implementation = AreaFeature.Features.class))
            })
    void list(QueryString query, HttpServletRequest request, HttpServletResponse response) throws IOException {
        PublicList list = query.choice(PUBLIC_LIST, PublicList.class);
        if (list == null) {
            throw Refused.query(Choices.refusal(PUBLIC_LIST.key(), PublicList.class));
        }
        response.addHeader(HttpHeaders.VARY, HttpHeaders.ACCEPT);
        PublicList.Format format = query.choice(PUBLIC_FORMAT, PublicList.Format.class);
        if (format == null
                ? requireNonNullElse(request.getHeader(HttpHeaders.ACCEPT), "").contains(AreaFeature.MEDIA_TYPE)
                : format == PublicList.Format.GEOJSON) {
            download(list, query, response);
            return;
        }
        Slice<AreaVersion> slice = queries.ask(new PublishedAreas(list, Window.byCursor(query)));
        Function<AreaVersion, AreaGeometry> geometries = shapes.geometriesOf(slice.items());
        Page<PublicArea> page = slice.page(area -> PublicArea.of(area, geometries.apply(area)));
        response.setContentType(MediaType.APPLICATION_JSON_VALUE);
        JsonMapper.shared().writeValue(response.getOutputStream(), new PublicArea.Listing(page.items(), page.next()));
    }

    private void download(PublicList list, QueryString query, HttpServletResponse response) throws IOException {
        for (QueryParameter paging : List.of(LIMIT, CURSOR)) {
            if (query.text(paging) != null) {
                throw Refused.query(
                        FieldError.at(paging.key(), "extra_forbidden", "does not apply: GeoJSON holds the whole list"));
            }
        }
        if (!downloads.tryAcquire()) {
            throw new Refused(Cause.UNAVAILABLE, "Too many lists are being downloaded; try again shortly");
        }
        try {
            write(
                    Slice.all(
                            Window.first(QueryParameter.MAX_LIMIT),
                            window -> queries.ask(new PublishedAreas(list, window))),
                    response);
        } finally {
            downloads.release();
        }
    }

    /** One shape is in memory at a time. */
    private void write(Stream<AreaVersion> areas, HttpServletResponse response) throws IOException {
        JsonGenerator json = Lists.open(response, AreaFeature.MEDIA_TYPE);
        json.writeStartObject().writeStringProperty("type", "FeatureCollection").writeArrayPropertyStart("features");
        areas.forEachOrdered(area -> {
            Optional<Shape> shape = shapes.stored(area.content().file()).map(ParsedAreaFile::shape);
            json.writePOJO(AreaFeature.of(area, shape.map(AreaShapes::geoJson).orElse(null)));
        });
        json.writeEndArray().writeEndObject().close();
    }
}
