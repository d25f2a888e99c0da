package eu.sdep.infra.token;

/** How a client proves who it is. A class rather than a record, so that no {@code toString} shows the proof. */
final class Credentials {
    static final String ASSERTION_TYPE = "urn:ietf:params:oauth:client-assertion-type:jwt-bearer";

    enum Kind {
        SECRET,
        ASSERTION
    }

    private final String clientId;
    private final Kind kind;
    private final String proof;

    Credentials(String clientId, Kind kind, String proof) {
        this.clientId = clientId;
        this.kind = kind;
        this.proof = proof;
    }

    String clientId() {
        return clientId;
    }

    Kind kind() {
        return kind;
    }

    String proof() {
        return proof;
    }
}
