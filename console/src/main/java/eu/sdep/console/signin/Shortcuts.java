package eu.sdep.console.signin;

import eu.sdep.infra.client.ClientRole;
import java.util.List;
import org.springframework.stereotype.Component;

/**
 * Clients that the sign-in page offers with one click. Each is an ordinary sign-in with the secret filled in, and only
 * the demo knows its clients' secrets, so no other server can have one.
 */
@Component
public final class Shortcuts {
    private volatile List<Shortcut> all = List.of();

    public record Shortcut(ClientRole role, String clientId, String secret) {}

    public void offer(List<Shortcut> shortcuts) {
        all = List.copyOf(shortcuts);
    }

    List<Shortcut> all() {
        return all;
    }
}
