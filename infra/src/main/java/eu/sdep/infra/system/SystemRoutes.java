package eu.sdep.infra.system;

import eu.sdep.api.common.Health;
import eu.sdep.api.common.Ping;
import eu.sdep.api.error.Cause;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.metrics.Metrics;
import eu.sdep.infra.web.Route;
import io.swagger.v3.oas.annotations.Hidden;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import org.springframework.dao.DataAccessException;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Signs of life, for clients, an orchestrator and a monitoring system. */
@RestController
record SystemRoutes(Db db, Metrics metrics) {
    private static final MediaType PROMETHEUS = MediaType.parseMediaType("text/plain;version=0.0.4;charset=utf-8");
    private static final Ping OK = new Ping("OK");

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
        return OK;
    }

    /** Leaves the database alone: restarting this process would not bring it back. */
    @Hidden
    @GetMapping("/health/live")
    @Route(id = "live", summary = "Says that the process answers", action = Route.UNLOGGED, open = true)
    Ping live() {
        return OK;
    }

    @Hidden
    @GetMapping("/health/ready")
    @Route(id = "ready", summary = "Says whether requests can be served", action = Route.UNLOGGED, open = true)
    Ping ready() {
        db.requireWritable();
        return OK;
    }

    @Hidden
    @GetMapping("/metrics")
    @Route(id = "metrics", summary = "Gives this node's metrics for Prometheus", action = Route.UNLOGGED)
    ResponseEntity<String> metrics(Caller caller) {
        caller.require(Role.OPERATOR, Role.READ);
        return ResponseEntity.ok().contentType(PROMETHEUS).body(metrics.scrape());
    }
}
