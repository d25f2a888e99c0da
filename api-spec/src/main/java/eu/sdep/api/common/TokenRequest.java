package eu.sdep.api.common;

import com.fasterxml.jackson.annotation.JsonProperty;
import eu.sdep.api.input.Field;
import eu.sdep.api.input.Input;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Only describes the form in the OpenAPI document. */
@Input(form = true)
@Schema(
        name = "TokenRequest",
        description = "Client credentials. They may come as HTTP Basic instead; for each value a filled-in field wins.")
public record TokenRequest(
        @JsonProperty("client_id") @Field(about = "The client's id.", example = "rentals-example") @Nullable
        String clientId,

        @JsonProperty("client_secret")
        @Schema(description = "The client's secret.", format = "password", example = "your-secret")
        @Nullable
        String clientSecret,

        @JsonProperty("grant_type")
        @Field(about = "Ignored: the grant is always client credentials.", example = "client_credentials")
        @Nullable
        String grantType) {}
