package eu.sdep.infra.system;

import eu.sdep.api.common.Health;
import eu.sdep.api.common.Ping;
import eu.sdep.api.error.Cause;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.web.Route;
import io.swagger.v3.oas.annotations.Hidden;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import org.springframework.dao.DataAccessException;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Signs of life. */
@RestController
final class SystemRoutes {
    private final Db db;

    SystemRoutes(Db db) {
        this.db = db;
    }

    @Hidden
    @GetMapping("/")
    @Route(id = "root", summary = "Answers OK", action = Route.UNLOGGED, open = true)
    JsonNode root() {
        return JsonMapper.shared().valueToTree("OK");
    }

    @GetMapping({"/api/health", "/api/v0/health"})
    @Route(
            id = "health",
            summary = "Says whether the database is available",
            action = Route.UNLOGGED,
            resource = "system",
            open = true)
    @ApiResponse(responseCode = "200", description = "The database is available")
    @ApiResponse(
            responseCode = "422",
            description = "The database is not available",
            content = @Content(schema = @Schema(implementation = Health.class)))
    ResponseEntity<Health> health() {
        try {
            db.execute("select 1");
            return ResponseEntity.ok(Health.of(true));
        } catch (DataAccessException away) {
            return ResponseEntity.status(Cause.INVALID.status()).body(Health.of(false));
        }
    }

    @GetMapping({"/api/ping", "/api/v0/ping"})
    @Route(id = "ping", summary = "Checks a token", action = "ping", resource = "system")
    Ping ping() {
        return new Ping("OK");
    }
}
