package eu.sdep.query.proof;

import static eu.sdep.api.input.QueryParameter.PROOF_FROM;
import static eu.sdep.api.input.QueryParameter.PROOF_POSITION;
import static eu.sdep.api.input.QueryParameter.PROOF_SIZE;
import static eu.sdep.api.input.QueryParameter.PROOF_TO;
import static eu.sdep.api.input.QueryParameter.VERSION;
import static java.nio.charset.StandardCharsets.UTF_8;

import eu.sdep.api.error.FieldError;
import eu.sdep.api.error.Refused;
import eu.sdep.api.input.QueryParameter;
import eu.sdep.api.registry.Receipt;
import eu.sdep.api.registry.RegistryProof;
import eu.sdep.events.StreamId;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.web.Face;
import eu.sdep.infra.web.QueryString;
import eu.sdep.infra.web.Route;
import eu.sdep.query.proof.ProofQueries.CurrentCheckpoint;
import eu.sdep.query.proof.ProofQueries.FindReceipt;
import eu.sdep.query.proof.ProofQueries.ProveConsistency;
import eu.sdep.query.proof.ProofQueries.ProveInclusion;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.scope.Scope;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Face.REGISTRY_ROOT)
record ProofRoutes(Queries queries, Checkpoints checkpoints) {
    private static final MediaType TEXT = new MediaType(MediaType.TEXT_PLAIN, UTF_8);

    @GetMapping("/log/checkpoint")
    @Route(
            id = "getCheckpoint",
            summary = "Gives a signed checkpoint that covers every write acknowledged so far",
            action = Route.UNLOGGED,
            resource = "log",
            open = true,
            refusals = 503)
    @ApiResponse(
            responseCode = "200",
            description = "A C2SP signed note.",
            content =
                    @Content(
                            mediaType = MediaType.TEXT_PLAIN_VALUE,
                            schema = @Schema(type = "string", maxLength = 1024)))
    ResponseEntity<String> checkpoint() {
        return ResponseEntity.ok().contentType(TEXT).body(queries.ask(new CurrentCheckpoint()));
    }

    @GetMapping("/log/key")
    @Route(
            id = "getLogKey",
            summary = "Gives the key that verifies checkpoints",
            action = Route.UNLOGGED,
            resource = "log",
            open = true)
    @ApiResponse(
            responseCode = "200",
            description = "A C2SP verifier key.",
            content =
                    @Content(
                            mediaType = MediaType.TEXT_PLAIN_VALUE,
                            schema = @Schema(type = "string", maxLength = 256)))
    ResponseEntity<String> key() {
        return ResponseEntity.ok().contentType(TEXT).body(checkpoints.key() + "\n");
    }

    @GetMapping("/log/inclusion")
    @Route(
            id = "proveInclusion",
            summary = "Proves that an event is in the log of a given size",
            action = "read",
            resource = "log",
            query = {PROOF_POSITION, PROOF_SIZE})
    RegistryProof inclusion(Caller caller, QueryString query) {
        caller.require(Role.READ);
        return RegistryProof.of(
                queries.ask(new ProveInclusion(required(query, PROOF_POSITION), required(query, PROOF_SIZE))));
    }

    @GetMapping("/log/consistency")
    @Route(
            id = "proveConsistency",
            summary = "Proves that the log only grew between two sizes",
            action = "read",
            resource = "log",
            query = {PROOF_FROM, PROOF_TO})
    RegistryProof consistency(Caller caller, QueryString query) {
        caller.require(Role.READ);
        return RegistryProof.of(
                queries.ask(new ProveConsistency(required(query, PROOF_FROM), required(query, PROOF_TO))));
    }

    @GetMapping("/receipts/{platformId}/{activityId}")
    @Route(
            id = "getReceipt",
            summary = "Gives a platform offline proof of what it reported, and when",
            action = "read",
            resource = "receipt",
            query = VERSION,
            refusals = 404)
    Receipt receipt(
            Caller caller, @PathVariable String platformId, @PathVariable String activityId, QueryString query) {
        return queries.ask(new FindReceipt(
                        Scope.as(Role.PLATFORM, caller),
                        StreamId.activity(platformId, activityId),
                        query.number(VERSION)))
                .orElseThrow(() -> Refused.notFound("Activity"));
    }

    private static long required(QueryString query, QueryParameter parameter) {
        Long value = query.number(parameter);
        if (value == null) {
            throw Refused.query(FieldError.at(parameter.key(), "missing", "is required"));
        }
        return value;
    }
}
