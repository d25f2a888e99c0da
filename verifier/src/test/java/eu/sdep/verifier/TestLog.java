package eu.sdep.verifier;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes a log of up to 1,024 events as docs/stored-format.md describes it, without the server's code. */
public final class TestLog {
    public static final SignerKey KEY = SignerKey.generate("sdep.example/log");
    public static final byte[] SALT = "sixteen bytes!!!".getBytes(UTF_8);
    public static final String AREA = "{\"authorityId\":\"eastby\",\"areaId\":\"harbour\",\"version\":1}";

    private final List<byte[]> leaves = new ArrayList<>();
    private final Map<String, Integer> versions = new HashMap<>();

    /** Three events: an authority, its area and a platform. */
    public static TestLog withArea() {
        return new TestLog()
                .add(
                        "authority/eastby",
                        "AuthorityVersioned",
                        1,
                        "{\"clientId\":\"eastby\",\"name\":\"Name of Eastby\"}")
                .add("area/eastby/harbour", "AreaVersioned", 1, AREA)
                .add("platform/rentals", "PlatformVersioned", 1, "{\"clientId\":\"rentals\"}");
    }

    public static String digest(String details) {
        return HexFormat.of().formatHex(Hash.sha256(SALT, details.getBytes(UTF_8)));
    }

    public TestLog add(String stream, String type, int revision, String data) {
        leaves.add(
                """
                {"position":%d,"time":"2026-04-02T07:15:10Z","actor":"rentals","requestId":"r","stream":"%s",\
                "version":%d,"type":"%s","revision":%d,"data":%s}""".formatted(leaves.size() + 1, stream, versions.merge(stream, 1, Integer::sum), type, revision, data)
                        .getBytes(UTF_8));
        return this;
    }

    public TestLog stays(int count, String details) {
        for (int n = 0; n < count; n++) {
            String id = "stay-" + leaves.size();
            add("activity/rentals/" + id, "ActivitySubmitted", 1, """
                    {"platformId":"rentals","activityId":"%s","area":%s,"dwelling":"%s"}""".formatted(id, AREA, digest(details)));
        }
        return this;
    }

    public TestLog erase(long from, long to) {
        return add("erasure", "DwellingsErased", 1, "{\"spans\":[{\"from\":%d,\"to\":%d}]}".formatted(from, to));
    }

    public String checkpoint(int size) {
        return KEY.sign(size, root(size));
    }

    public String export() {
        int size = leaves.size();
        List<String> waypoints =
                IntStream.rangeClosed(1, size).mapToObj(at -> root(at).base64()).toList();
        String events = leaves.stream()
                .map(leaf -> TextForms.base64(Merkle.leafHash(leaf)) + " " + new String(leaf, UTF_8) + "\n")
                .collect(Collectors.joining());
        return "sdep-audit-export 1 " + size + "\n" + events + KEY.sign(size, root(size), waypoints) + checkpoint(size);
    }

    public String receipt(int position, byte[] salt, String details) {
        return StoredEvent.JSON.writeValueAsString(Map.of(
                "position", position,
                "leaf", leaves.get(position - 1),
                "salt", salt,
                "details", details.getBytes(UTF_8),
                "hashes", NaiveTree.path(position - 1, leaves),
                "checkpoint", checkpoint(leaves.size())));
    }

    private Hash root(int size) {
        return Hash.of(NaiveTree.root(leaves.subList(0, size)));
    }
}
