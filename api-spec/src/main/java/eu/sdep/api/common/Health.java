package eu.sdep.api.common;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.swagger.v3.oas.annotations.media.Schema;

@Schema(name = "Health", description = "Whether the server can reach its database.")
public record Health(
        @JsonProperty("database_available")
        @Schema(
                description = "`NOK` while the database is down.",
                allowableValues = {"OK", "NOK"},
                example = "OK")
        String databaseAvailable) {

    public static Health of(boolean databaseAvailable) {
        return new Health(databaseAvailable ? "OK" : "NOK");
    }
}
