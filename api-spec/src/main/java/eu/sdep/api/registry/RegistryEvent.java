package eu.sdep.api.registry;

import eu.sdep.api.common.Doc;
import io.swagger.v3.oas.annotations.media.Schema;
import tools.jackson.databind.JsonNode;

@Schema(name = "Event", description = "One entry of the log. It holds no dwelling details.")
public record RegistryEvent(
        @Doc.Position long position,

        @Schema(description = "What happened.", example = "AreaDeactivated", maxLength = 64)
        String type,

        @Schema(
                description = "When it was recorded, in UTC.",
                format = "date-time",
                example = "2026-04-02T07:15:09.204311Z")
        String recordedAt,

        @Schema(description = "The client that caused it.", maxLength = 64, example = "eastby")
        String actor,

        @Schema(
                description = "The request that caused it, as in the request log.",
                maxLength = 64,
                example = "7c1e4f0a-52b9-4d36-a8e1-0f3b9d27c645")
        String requestId,

        @Schema(
                description = "The record that it belongs to: kind, owner and id.",
                example = "area/eastby/harbour-west",
                maxLength = 256)
        String stream,

        @Doc.VersionNumber int version,

        @Schema(
                implementation = Object.class,
                types = "object",
                description = "The facts; their fields depend on the type.",
                example = "{\"authorityId\":\"eastby\",\"areaId\":\"harbour-west\"}")
        JsonNode data,

        @Schema(
                description = "The exact stored bytes, in base64.",
                contentEncoding = "base64",
                example = "eyJwb3NpdGlvbiI6MTA0Mn0=",
                maxLength = 1048576)
        String leaf) {}
