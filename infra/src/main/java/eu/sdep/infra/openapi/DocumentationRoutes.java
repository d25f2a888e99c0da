package eu.sdep.infra.openapi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import eu.sdep.infra.settings.Settings;
import eu.sdep.infra.web.Exchange;
import eu.sdep.infra.web.Route;
import eu.sdep.infra.web.StandardHeaders;
import io.swagger.v3.oas.annotations.Hidden;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.springdoc.webmvc.api.MultipleOpenApiWebMvcResource;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;
import org.webjars.WebJarVersionLocator;

/** The OpenAPI documents and their Swagger UI, all served from here so that no page calls another host. */
@Hidden
@RestController
record DocumentationRoutes(MultipleOpenApiWebMvcResource springdoc, Settings settings) {
    private static final MediaType HTML = new MediaType(MediaType.TEXT_HTML, UTF_8);

    private static final WebJarVersionLocator WEB_JARS = new WebJarVersionLocator();

    @GetMapping({
        "/api/auth/v1/openapi.json",
        "/api/str/v1/openapi.json",
        "/api/ca/v1/openapi.json",
        "/api/ama/v1/openapi.json",
        "/api/sta/v1/openapi.json",
        "/api/str/v2/openapi.json",
        "/api/ca/v2/openapi.json",
        "/api/sta/v2/openapi.json",
        "/api/lsa/v2/openapi.json",
        "/api/lma/v2/openapi.json",
        "/api/ping/openapi.json",
        "/api/openapi.json",
        "/api/v0/openapi.json",
        "/api/registry/v1/openapi.json"
    })
    @Route(id = "openapi", summary = "An OpenAPI document", action = Route.UNLOGGED, open = true)
    ResponseEntity<byte[]> document(HttpServletRequest request) throws JsonProcessingException {
        byte[] json = springdoc.openapiJson(
                request,
                "/v3/api-docs",
                ApiDocument.covering(Exchange.of(request).decodedPath()).group(),
                Locale.ENGLISH);
        return ResponseEntity.ok().contentType(MediaType.APPLICATION_JSON).body(json);
    }

    @GetMapping({
        "/api/auth/v1/docs",
        "/api/str/v1/docs",
        "/api/ca/v1/docs",
        "/api/ama/v1/docs",
        "/api/sta/v1/docs",
        "/api/str/v2/docs",
        "/api/ca/v2/docs",
        "/api/sta/v2/docs",
        "/api/lsa/v2/docs",
        "/api/lma/v2/docs",
        "/api/ping/docs",
        "/api/v0/docs",
        "/api/registry/v1/docs"
    })
    @Route(id = "docs", summary = "Interactive documentation", action = Route.UNLOGGED, open = true)
    ResponseEntity<Resource> swaggerUi(HttpServletResponse response) {
        response.setHeader("Content-Security-Policy", StandardHeaders.DOCUMENTATION_POLICY);
        return ResponseEntity.ok().contentType(HTML).body(new ClassPathResource("documentation/swagger.html"));
    }

    @GetMapping("/api/docs")
    @Route(id = "landing", summary = "Lists the documentation pages", action = Route.UNLOGGED, open = true)
    ResponseEntity<String> landing() throws IOException {
        String links = Arrays.stream(ApiDocument.values())
                .filter(each -> settings.api().serves(each.page()))
                .map(each ->
                        "<li><a href=\"%s\">%s</a>: %s</li>".formatted(each.page(), each.title(), each.description()))
                .collect(Collectors.joining("\n"));
        String page = new ClassPathResource("documentation/landing.html").getContentAsString(UTF_8);
        return ResponseEntity.ok().contentType(HTML).body(page.replace("<!-- links -->", links));
    }

    @GetMapping("/api/docs/{file}")
    @Route(id = "asset", summary = "A script or style of the documentation", action = Route.UNLOGGED, open = true)
    ResponseEntity<Resource> asset(@PathVariable String file) {
        String path = switch (file) {
            case "swagger-ui-bundle.js", "swagger-ui.css" -> requireNonNull(WEB_JARS.fullPath("swagger-ui", file));
            case "swagger.js", "landing.css" -> "documentation/" + file;
            default -> throw new ResponseStatusException(HttpStatus.NOT_FOUND);
        };
        var type = new MediaType("text", file.endsWith(".js") ? "javascript" : "css", UTF_8);
        return ResponseEntity.ok().contentType(type).body(new ClassPathResource(path));
    }
}
