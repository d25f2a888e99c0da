package eu.sdep.api.registry;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import eu.sdep.api.input.Field;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Base64;
import java.util.List;

@Schema(description = "An inclusion or consistency proof, as in RFC 9162.")
public record RegistryProof(@Hashes List<String> hashes) {
    @Retention(RetentionPolicy.RUNTIME)
    @JacksonAnnotationsInside
    @Field(about = "SHA-256 values as base64, from the leaves up.")
    @ArraySchema(
            maxItems = 64,
            schema = @Schema(minLength = 44, maxLength = 44, example = "47DEQpj8HBSa+/TImW+5JCeuQeRkm5NMpJWZG3hSuFU="))
    public @interface Hashes {}

    public static RegistryProof of(List<byte[]> hashes) {
        return new RegistryProof(
                hashes.stream().map(Base64.getEncoder()::encodeToString).toList());
    }
}
