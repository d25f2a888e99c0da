package eu.sdep.api.registry;

import eu.sdep.api.common.Doc;
import eu.sdep.api.input.Field;
import io.swagger.v3.oas.annotations.media.Schema;
import tools.jackson.databind.JsonNode;

@Schema(name = "Event", description = "One entry of the log. It holds no dwelling details.")
public record RegistryEvent(
        @Doc.Position long position,

        @Field(about = "What happened.", max = 64, example = "AreaDeactivated")
        String type,

        @Field(about = "When it was recorded, in UTC.", format = "date-time")
        String recordedAt,

        @Field(about = "The client that caused it.", max = 64, example = "eastby")
        String actor,

        @Field(
                about = "The request that caused it, as in the request log.",
                max = 64,
                example = "7c1e4f0a-52b9-4d36-a8e1-0f3b9d27c645")
        String requestId,

        @Field(
                about = "The record that it belongs to: kind, owner and id.",
                max = 256,
                example = "area/eastby/harbour-west")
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
