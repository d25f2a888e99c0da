package eu.sdep.verifier;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/** Checks a receipt: the proof that the signed log holds an event, with its details. An order's has one for each of its events. */
public final class ReceiptVerifier {
    public static final int MAX_BYTES = 1 << 20;

    private static final int SALT_BYTES = 16;

    /** Any other field is refused, because the proof would not cover it. */
    private static final Set<String> FIELDS = Set.of("position", "leaf", "salt", "details", "hashes", "checkpoint");

    private ReceiptVerifier() {}

    /**
     * Returns what the receipt proves, as lines for a person. They hold the details, which are personal data.
     *
     * @throws ProofFailure if the bytes are no receipt, or if any part of it is false
     */
    public static List<String> verify(byte[] json, VerifierKey key) {
        return prove(json, key).stream()
                .flatMap(proven -> proven.lines().stream())
                .toList();
    }

    record Proven(StoredEvent event, List<String> lines) {}

    static List<Proven> prove(byte[] json, VerifierKey key) {
        JsonNode file = parse(json);
        JsonNode several = file.path("receipts");
        if (file.size() != 2 || !several.isArray() || several.isEmpty()) {
            return List.of(prove(file, key));
        }
        List<Proven> all =
                several.valueStream().map(receipt -> prove(receipt, key)).toList();
        String note = text(file.path("checkpoint"), "checkpoint");
        key.open(note);
        StoredEvent first = all.get(0).event();
        boolean whole = IntStream.range(0, all.size())
                .allMatch(index -> all.get(index).event().version() == index + 1
                        && all.get(index).event().stream().equals(first.stream()));
        if (!whole || Note.parse(note).text().lines().noneMatch(extension(first.stream(), all.size())::equals)) {
            throw new ProofFailure(
                    "The receipts are not all events that their record had when they were signed: one was left out or added.");
        }
        return all;
    }

    /** The line that the checkpoint of an order's receipt has. */
    public static String extension(String stream, int events) {
        return "events " + events + " " + stream;
    }

    private static Proven prove(JsonNode receipt, VerifierKey key) {
        requireFields(receipt);
        long position = receipt.path("position").longValue();
        Checkpoint signed = key.open(text(receipt.path("checkpoint"), "checkpoint"));
        byte[] leaf = TextForms.fromBase64(text(receipt.path("leaf"), "leaf"), "The receipt's event");
        List<byte[]> proof = receipt.path("hashes")
                .valueStream()
                .map(hash -> TextForms.fromBase64(text(hash, "hashes"), "A hash of the receipt"))
                .toList();
        if (!Merkle.provesInclusion(
                proof,
                position - 1,
                Merkle.leafHash(leaf),
                signed.size(),
                signed.root().bytes())) {
            throw new ProofFailure("The receipt's event is not at position " + position
                    + " of the signed log: the event or its proof was changed.");
        }
        StoredEvent event = StoredEvent.read(leaf);
        return new Proven(
                event,
                Stream.of(
                                "The log %s, signed at %d events, holds this one at position %d."
                                        .formatted(signed.origin(), signed.size(), position),
                                "%s: version %d of %s, recorded at %s for %s."
                                        .formatted(
                                                event.type(),
                                                event.version(),
                                                event.stream(),
                                                event.time(),
                                                event.actor()),
                                "Content: " + event.data(),
                                (event.isActivityVersion() ? "Dwelling details: " : "Details: ")
                                        + provenDetails(receipt, event))
                        .map(TextForms::printable)
                        .toList());
    }

    private static JsonNode parse(byte[] json) {
        if (json.length > MAX_BYTES) {
            throw new ProofFailure("The file is larger than 1 MiB, which no receipt is.");
        }
        try {
            return StoredEvent.JSON.readTree(json);
        } catch (JacksonException malformed) {
            throw new ProofFailure("The receipt is not one whole JSON document with each field once.", malformed);
        }
    }

    private static void requireFields(JsonNode receipt) {
        if (!receipt.isObject() || !FIELDS.containsAll(receipt.propertyNames())) {
            throw new ProofFailure("The file is no receipt: that is one JSON object with no other fields than"
                    + " position, leaf, salt, details, hashes and checkpoint.");
        }
        JsonNode position = receipt.path("position");
        if (!(position.isInt() || position.isLong()) || !receipt.path("hashes").isArray()) {
            throw new ProofFailure("The receipt needs a whole number as 'position' and a list as 'hashes'.");
        }
    }

    private static String provenDetails(JsonNode receipt, StoredEvent event) {
        if (receipt.hasNonNull("salt") != receipt.hasNonNull("details")) {
            throw new ProofFailure("The receipt must have both 'salt' and 'details', or neither.");
        }
        if (!receipt.hasNonNull("salt")) {
            return "none in this receipt.";
        }
        byte[] salt = TextForms.fromBase64(text(receipt.path("salt"), "salt"), "The receipt's salt");
        byte[] details = TextForms.fromBase64(text(receipt.path("details"), "details"), "The receipt's 'details'");
        // Without the check of the length, bytes could be moved from the details to the salt.
        if (salt.length != SALT_BYTES
                || !HexFormat.of().formatHex(Hash.sha256(salt, details)).equals(event.detailsDigest())) {
            throw new ProofFailure("The receipt's " + (event.isActivityVersion() ? "dwelling " : "")
                    + "details are not those that its event was recorded with.");
        }
        return new String(details, UTF_8);
    }

    private static String text(JsonNode value, String field) {
        if (!value.isString()) {
            throw new ProofFailure("The receipt needs text in '" + field + "'.");
        }
        return value.stringValue();
    }
}
