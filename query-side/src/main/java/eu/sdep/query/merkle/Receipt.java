package eu.sdep.query.merkle;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonInclude;
import eu.sdep.api.common.Doc;
import eu.sdep.api.registry.RegistryProof;
import eu.sdep.infra.log.Leaves;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.infra.log.SealedDwelling;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** All that proves one event offline, given the log's key. It has no field that the proof does not cover. */
@JsonInclude(JsonInclude.Include.NON_NULL)
@Schema(description = "Proves offline that the log holds an event. Check it with `sdep audit verify`.")
public record Receipt(
        @Doc.Position long position,

        @Doc.Required
        @Schema(description = "The stored bytes of the event, as base64.", maxLength = 65_536, example = "e30=")
        String leaf,

        @Schema(
                description = "The salt of the dwelling details, as base64; absent when there are none.",
                maxLength = 24,
                example = "c2l4dGVlbiBieXRlcyEhIQ==")
        @Nullable
        String salt,

        @Schema(
                description = "The stored bytes of the dwelling details, as base64; absent once erased.",
                maxLength = 65_536,
                example = "e30=")
        @Nullable
        String details,

        @RegistryProof.Hashes List<String> hashes,

        @Doc.Required
        @Schema(
                description = "The signed checkpoint that the proof leads to.",
                maxLength = 1024,
                example = "sdep.example/log\n1042\n...")
        String checkpoint) {
    public static final int MAX_BYTES = 1 << 20;

    private static final Set<String> FIELDS = Set.of("position", "leaf", "salt", "details", "hashes", "checkpoint");
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    public static Receipt of(LogEntry entry, @Nullable SealedDwelling dwelling, List<byte[]> proof, String checkpoint) {
        return new Receipt(
                entry.position(),
                Encodings.base64(entry.leaf()),
                dwelling == null ? null : Encodings.base64(dwelling.salt()),
                dwelling == null ? null : Encodings.base64(dwelling.details()),
                proof.stream().map(Encodings::base64).toList(),
                checkpoint);
    }

    /** @throws ProofFailure if the bytes are no receipt */
    public static Receipt parse(byte[] json) {
        JsonNode receipt = tree(json);
        if (!receipt.isObject() || !FIELDS.containsAll(receipt.propertyNames())) {
            throw new ProofFailure("The file is no receipt: that is one JSON object with no other fields than"
                    + " position, leaf, salt, details, hashes and checkpoint.");
        }
        JsonNode position = receipt.path("position");
        JsonNode hashes = receipt.path("hashes");
        if (!(position.isInt() || position.isLong()) || !hashes.isArray()) {
            throw new ProofFailure("The receipt needs a whole number as 'position' and a list as 'hashes'.");
        }
        return new Receipt(
                position.longValue(),
                text(receipt.path("leaf"), "leaf"),
                receipt.hasNonNull("salt") ? text(receipt.path("salt"), "salt") : null,
                receipt.hasNonNull("details") ? text(receipt.path("details"), "details") : null,
                hashes.valueStream().map(hash -> text(hash, "hashes")).toList(),
                text(receipt.path("checkpoint"), "checkpoint"));
    }

    private static JsonNode tree(byte[] json) {
        if (json.length > MAX_BYTES) {
            throw new ProofFailure("The file is larger than 1 MiB, which no receipt is.");
        }
        try {
            return JSON.readTree(json);
        } catch (JacksonException malformed) {
            throw new ProofFailure("The receipt is not one whole JSON document with each field once.", malformed);
        }
    }

    private static String text(JsonNode value, String field) {
        if (!value.isString()) {
            throw new ProofFailure("The receipt needs text in '" + field + "'.");
        }
        return value.stringValue();
    }

    /**
     * Returns what the receipt proves, as lines for a person. They hold the dwelling details.
     *
     * @throws ProofFailure if any part of it is false
     */
    public List<String> verify(VerifierKey key) {
        Checkpoint signed = key.open(checkpoint);
        byte[] stored = Encodings.fromBase64(leaf, "The receipt's event");
        List<byte[]> proof = hashes.stream()
                .map(hash -> Encodings.fromBase64(hash, "A hash of the receipt"))
                .toList();
        if (!Merkle.provesInclusion(
                proof, position - 1, Merkle.leafHash(stored), signed.size(), Merkle.bytes(signed.root()))) {
            throw new ProofFailure("The receipt's event is not at position " + position
                    + " of the signed log: the event or its proof was changed.");
        }
        LogEntry entry = read(stored);
        return Stream.of(
                        "The log %s, signed at %d events, holds this one at position %d."
                                .formatted(signed.origin(), signed.size(), position),
                        "%s: version %d of %s, recorded at %s for %s."
                                .formatted(
                                        entry.event().getClass().getSimpleName(),
                                        entry.version(),
                                        entry.stream(),
                                        entry.time(),
                                        entry.origin().actor()),
                        "Content: " + JSON.readTree(stored).path("data"),
                        "Dwelling details: " + provenDetails(entry))
                .map(Encodings::printable)
                .toList();
    }

    private static LogEntry read(byte[] stored) {
        try {
            return Leaves.read(stored);
        } catch (RuntimeException unknown) {
            throw new ProofFailure("The receipt's event is in the log, but this release cannot read it.", unknown);
        }
    }

    private String provenDetails(LogEntry entry) {
        if (salt == null && details == null) {
            return "none in this receipt.";
        }
        if (salt == null || details == null) {
            throw new ProofFailure("The receipt must have both 'salt' and 'details', or neither.");
        }
        var dwelling = new SealedDwelling(
                Encodings.fromBase64(salt, "The receipt's salt"),
                Encodings.fromBase64(details, "The receipt's 'details'"));
        if (!dwelling.belongsTo(entry)) {
            throw new ProofFailure("The receipt's dwelling details are not those that its event was recorded with.");
        }
        return new String(dwelling.details(), UTF_8);
    }

    @Override
    public String toString() {
        return "Receipt[position=" + position + "]";
    }
}
