package eu.sdep.api.registry;

import com.fasterxml.jackson.annotation.JsonInclude;
import eu.sdep.api.common.Doc;
import eu.sdep.api.input.Field;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Base64;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that proves one event offline, given the log's key. It has no field that the proof does not cover. */
@JsonInclude(JsonInclude.Include.NON_NULL)
@Schema(description = "Proves offline that the log holds an event. Check it with `sdep audit verify`.")
public record Receipt(
        @Doc.Position long position,

        @Doc.Required @Field(about = "The stored bytes of the event, as base64.", max = 65_536, example = "e30=")
        String leaf,

        @Field(
                about = "The salt of the dwelling details, as base64; absent when there are none.",
                max = 24,
                example = "c2l4dGVlbiBieXRlcyEhIQ==")
        @Nullable
        String salt,

        @Field(
                about = "The stored bytes of the dwelling details, as base64; absent once erased.",
                max = 65_536,
                example = "e30=")
        @Nullable
        String details,

        @RegistryProof.Hashes List<String> hashes,

        @Doc.Required
        @Field(
                about = "The signed checkpoint that the proof leads to.",
                max = 1024,
                example = "sdep.example/log\n1042\n...")
        String checkpoint) {
    /** @param salt null, like the details, once they are erased */
    public static Receipt of(
            long position,
            byte[] leaf,
            byte @Nullable [] salt,
            byte @Nullable [] details,
            List<byte[]> proof,
            String checkpoint) {
        Base64.Encoder base64 = Base64.getEncoder();
        return new Receipt(
                position,
                base64.encodeToString(leaf),
                salt == null ? null : base64.encodeToString(salt),
                details == null ? null : base64.encodeToString(details),
                RegistryProof.of(proof).hashes(),
                checkpoint);
    }

    @Override
    public String toString() {
        return "Receipt[position=" + position + "]";
    }
}
