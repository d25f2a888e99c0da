package eu.sdep.command.activity;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.ErrorBody;
import eu.sdep.api.error.Refused;
import eu.sdep.api.input.Item;
import eu.sdep.api.model.Outcome;
import eu.sdep.api.model.Precondition;
import eu.sdep.api.model.Resend;
import eu.sdep.api.model.RetryKey;
import eu.sdep.api.model.Submission;
import eu.sdep.api.v0.V0ActivityRequest;
import eu.sdep.api.v0.V0BulkRequest;
import eu.sdep.api.v0.V0BulkResult;
import eu.sdep.api.v0.V0OwnActivity;
import eu.sdep.api.v1.V1BulkRequest;
import eu.sdep.api.v1.V1BulkResult;
import eu.sdep.command.activity.Activities.Submitted;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.web.Bodies;
import eu.sdep.infra.web.Face;
import eu.sdep.infra.web.Route;
import eu.sdep.infra.web.Written;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
record ActivityWriteRoutes(Activities activities) {
    @PostMapping(Face.V0_ROOT + "/str/activities")
    @Route(
            id = "postActivity",
            summary = "Stores an activity, or a new version of it",
            action = "create",
            resource = "activity",
            body = V0ActivityRequest.class,
            status = 201)
    ResponseEntity<V0OwnActivity> submitV0(Caller caller, RetryKey key, HttpServletRequest request) {
        Submission submission = V0ActivityRequest.READER.readOne(Bodies.open(request, Bodies.MAX_SMALL_BYTES));
        Submitted submitted = activities.submitAndShow(caller, List.of(submission), Resend.STACKS, key);
        Outcome outcome = submitted.outcomes().get(0);
        if (outcome instanceof Outcome.Stored stored) {
            return Written.created(submitted.position(), V0OwnActivity.of(stored.activity()));
        }
        throw new Refused(
                Cause.BUSINESS_RULE,
                ((Outcome.Rejected) outcome).refusal().asError().sentence());
    }

    @PostMapping(Face.V0_ROOT + "/str/activities/bulk")
    @Route(
            id = "postActivitiesBulk",
            summary = "Stores up to 1,000 activities; refused items do not hold the others back",
            action = "create_bulk",
            resource = "activity",
            body = V0BulkRequest.class)
    @ApiResponse(responseCode = "201", description = "Every item was stored")
    @ApiResponse(responseCode = "200", description = "Some items were refused")
    @ApiResponse(
            responseCode = "422",
            description = "Every item, or the request as a whole, was refused",
            content = @Content(schema = @Schema(anyOf = {V0BulkResult.class, ErrorBody.class})))
    ResponseEntity<V0BulkResult> submitBatchV0(Caller caller, RetryKey key, HttpServletRequest request) {
        List<Item> items = V0ActivityRequest.READER.readBatch(Bodies.open(request, Bodies.MAX_BATCH_BYTES));
        Submitted submitted = activities.submitValid(caller, items, Resend.STACKS, key);
        V0BulkResult result = V0BulkResult.of(items, submitted.outcomes());
        return Written.status(result.httpStatus(), submitted.position()).body(result);
    }

    @PostMapping({"/api/str/v1/activities/bulk", "/api/str/v2/activities/bulk"})
    @Route(
            id = "postActivitiesBulk",
            summary = "Stores up to 1,000 activities; sending the same again stores nothing",
            action = "create_bulk",
            resource = "activity",
            body = V1BulkRequest.class)
    @ApiResponse(responseCode = "201", description = "Every item is stored")
    @ApiResponse(responseCode = "200", description = "Some items were refused")
    @ApiResponse(
            responseCode = "422",
            description = "Every item, or the request as a whole, was refused",
            content = @Content(schema = @Schema(anyOf = {V1BulkResult.class, ErrorBody.class})))
    ResponseEntity<V1BulkResult> submitBatchV1(Caller caller, RetryKey key, HttpServletRequest request) {
        caller.requireNamedWriter(Role.PLATFORM);
        List<Item> items = V1BulkRequest.READER.readBatch(Bodies.open(request, Bodies.MAX_BATCH_BYTES));
        Submitted submitted = activities.submitValid(caller, items, Resend.STORES_NOTHING, key);
        V1BulkResult result = V1BulkResult.of(items, submitted.outcomes());
        return Written.status(result.httpStatus(), submitted.position()).body(result);
    }

    @DeleteMapping(Face.REGISTRY_ROOT + "/activities/{platformId}/{activityId}")
    @Route(
            id = "deactivateActivity",
            summary = "Deactivates an activity for good; for its platform",
            action = "delete",
            resource = "activity",
            refusals = {404, 412})
    ResponseEntity<Void> deactivate(
            Caller caller,
            @PathVariable String platformId,
            @PathVariable String activityId,
            Precondition precondition) {
        return Written.nothing(activities
                .deactivate(caller, platformId, activityId, precondition)
                .position());
    }
}
