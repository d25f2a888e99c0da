package eu.sdep.console.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import eu.sdep.api.error.Refused;
import eu.sdep.infra.web.Route;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import org.webjars.WebJarVersionLocator;

/** The scripts and styles, all from this jar. */
@RestController
final class Assets {
    private final WebJarVersionLocator webJars = new WebJarVersionLocator();

    @GetMapping(Visit.ROOT + "/assets/{file}")
    @Route(id = "consoleAsset", summary = "A script or style", action = Route.UNLOGGED, open = true)
    ResponseEntity<Resource> asset(@PathVariable String file, HttpServletResponse response) {
        String path = switch (file) {
            case "leaflet.js", "leaflet.css" -> requireNonNull(webJars.fullPath("leaflet", "dist/" + file));
            case "uPlot.iife.min.js", "uPlot.min.css" -> requireNonNull(webJars.fullPath("uplot", "dist/" + file));
            case "console.css", "console.js", "map.js", "chart.js" -> "console/assets/" + file;
            default -> throw Refused.notFound("File");
        };
        response.setHeader(HttpHeaders.CACHE_CONTROL, "max-age=3600");
        response.setHeader(HttpHeaders.PRAGMA, "");
        return ResponseEntity.ok()
                .contentType(new MediaType("text", file.endsWith(".js") ? "javascript" : "css", UTF_8))
                .body(new ClassPathResource(path));
    }

    @GetMapping(Visit.ROOT + "/**")
    @Route(id = "consoleMissing", summary = "Says that there is no such page", action = Route.UNNAMED, open = true)
    @SuppressWarnings("DoNotCallSuggester") // Spring calls it.
    void missing() {
        throw Refused.notFound("Page");
    }
}
