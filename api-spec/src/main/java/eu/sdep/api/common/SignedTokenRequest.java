package eu.sdep.api.common;

import com.fasterxml.jackson.annotation.JsonProperty;
import eu.sdep.api.input.Field;
import eu.sdep.api.input.Input;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Only describes the form in the OpenAPI document. */
@Input(form = true)
@Schema(
        name = "SignedTokenRequest",
        description =
                "A client id with either a JWT that the client signed or a secret. Id and secret may come as HTTP Basic.")
public record SignedTokenRequest(
        @JsonProperty("client_id") @Field(about = "The client's id.", example = "rentals-example") @Nullable
        String clientId,

        @JsonProperty("client_signed_jwt")
        @Field(
                about =
                        "An RS256 JWT: `iss` and `sub` are the client id, `aud` is as given at onboarding, `exp` is within an hour and `jti` is new.")
        @Nullable
        String clientSignedJwt,

        @JsonProperty("client_assertion") @Field(about = "The same JWT under its name in RFC 7523.") @Nullable
        String clientAssertion,

        @JsonProperty("client_assertion_type")
        @Field(about = "With `client_assertion`: `urn:ietf:params:oauth:client-assertion-type:jwt-bearer`.")
        @Nullable
        String clientAssertionType,

        @JsonProperty("client_secret") @Schema(description = "The client's secret.", format = "password") @Nullable
        String clientSecret,

        @JsonProperty("grant_type")
        @Field(about = "Ignored: the grant is always client credentials.", example = "client_credentials")
        @Nullable
        String grantType) {}
