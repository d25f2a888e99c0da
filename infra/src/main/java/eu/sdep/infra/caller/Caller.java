package eu.sdep.infra.caller;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import eu.sdep.api.input.Ids;
import eu.sdep.api.input.TextRule;
import eu.sdep.infra.log.Origin;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Who sent this request. Each method refuses the request if the token lacks what it asks for. */
public record Caller(Identity identity, String requestId) {
    public static final int MAX_NAME_LENGTH = 64;

    public boolean has(Role role) {
        return identity.roles().contains(role.claim());
    }

    /** The same caller, acting in its other roles. */
    public Caller without(Role role) {
        List<String> others = identity.roles().stream()
                .filter(claim -> !claim.equals(role.claim()))
                .toList();
        return new Caller(new Identity(identity.clientId(), identity.name(), others, identity.issuedAt()), requestId);
    }

    public Caller require(Role... roles) {
        for (Role role : roles) {
            if (!has(role)) {
                throw new Refused(Cause.FORBIDDEN, "Access forbidden: the role " + role.claim() + " is required");
            }
        }
        return this;
    }

    /** For a write that can bring the caller's platform or authority into being, and so needs its id and name. */
    public void requireNamedWriter(Role role) {
        require(role, Role.WRITE).id();
        name();
    }

    public String id() {
        String id = claim("client_id", identity.clientId());
        if (!Ids.isClientId(id)) {
            throw new Refused(
                    Cause.INVALID,
                    "The token's client_id must be 1 to 64 letters, digits, dots, underscores or hyphens");
        }
        return id;
    }

    public String name() {
        String name = claim("client_name", identity.name());
        if (!isName(name)) {
            throw new Refused(
                    Cause.INVALID,
                    "The token's client_name must be text of at most " + MAX_NAME_LENGTH + " characters");
        }
        return name;
    }

    public Origin origin() {
        return new Origin(id(), requestId);
    }

    public static boolean isName(String name) {
        return name.codePointCount(0, name.length()) <= MAX_NAME_LENGTH && TextRule.isStorable(name);
    }

    private static String claim(String name, @Nullable String value) {
        if (value == null || value.isEmpty()) {
            throw new Refused(Cause.UNAUTHENTICATED, "Invalid token: the claim " + name + " is missing");
        }
        return value;
    }
}
