package eu.sdep.api.common;

import com.fasterxml.jackson.annotation.JsonProperty;
import eu.sdep.api.input.Field;
import io.swagger.v3.oas.annotations.media.Schema;

@Schema(name = "Token", description = "An access token.")
public record TokenResponse(
        @JsonProperty("access_token")
        @Field(about = "Send it as `Authorization: Bearer <token>`.", example = "eyJhbGciOiJSUzI1NiJ9.e30.c2lnbmF0dXJl")
        String accessToken,

        @JsonProperty("token_type") @Field(about = "How to send the token.", example = "Bearer")
        String tokenType,

        @JsonProperty("expires_in") @Field(about = "Seconds until the token expires.", min = 0, example = "300")
        long expiresIn) {

    public static TokenResponse bearer(String token, long expiresInSeconds) {
        return new TokenResponse(token, "Bearer", expiresInSeconds);
    }

    @Override
    public String toString() {
        return "TokenResponse[withheld]";
    }
}
