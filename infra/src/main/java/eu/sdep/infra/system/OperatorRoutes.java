package eu.sdep.infra.system;

import eu.sdep.api.common.Ping;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.metrics.Metrics;
import eu.sdep.infra.web.Route;
import io.swagger.v3.oas.annotations.Hidden;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** What an orchestrator and a monitoring system ask. */
@Hidden
@RestController
final class OperatorRoutes {
    private static final MediaType PROMETHEUS = MediaType.parseMediaType("text/plain;version=0.0.4;charset=utf-8");
    private static final Ping OK = new Ping("OK");

    private final Db db;
    private final Metrics metrics;

    OperatorRoutes(Db db, Metrics metrics) {
        this.db = db;
        this.metrics = metrics;
    }

    /** Leaves the database alone: restarting this process would not bring it back. */
    @GetMapping("/health/live")
    @Route(id = "live", summary = "Says that the process answers", action = Route.UNLOGGED, open = true)
    Ping live() {
        return OK;
    }

    @GetMapping("/health/ready")
    @Route(id = "ready", summary = "Says whether requests can be served", action = Route.UNLOGGED, open = true)
    Ping ready() {
        db.requireWritable();
        return OK;
    }

    @GetMapping("/metrics")
    @Route(id = "metrics", summary = "Gives this node's metrics for Prometheus", action = Route.UNLOGGED)
    ResponseEntity<String> metrics(Caller caller) {
        caller.require(Role.OPERATOR, Role.READ);
        return ResponseEntity.ok().contentType(PROMETHEUS).body(metrics.scrape());
    }
}
