package eu.sdep.api.common;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.swagger.v3.oas.annotations.media.Schema;

@Schema(name = "Token", description = "An access token.")
public record TokenResponse(
        @JsonProperty("access_token")
        @Schema(
                description = "Send it as `Authorization: Bearer <token>`.",
                example = "eyJhbGciOiJSUzI1NiJ9.e30.c2lnbmF0dXJl")
        String accessToken,

        @JsonProperty("token_type") @Schema(description = "How to send the token.", example = "Bearer")
        String tokenType,

        @JsonProperty("expires_in")
        @Schema(description = "Seconds until the token expires.", minimum = "0", example = "300")
        long expiresIn) {

    public static TokenResponse bearer(String token, long expiresInSeconds) {
        return new TokenResponse(token, "Bearer", expiresInSeconds);
    }

    @Override
    public String toString() {
        return "TokenResponse[withheld]";
    }
}
