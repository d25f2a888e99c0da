package eu.sdep.infra.token;

import static java.nio.charset.StandardCharsets.UTF_8;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import eu.sdep.events.Digest;
import eu.sdep.infra.settings.ConsoleSettings;
import eu.sdep.infra.settings.Settings;
import eu.sdep.infra.signin.BrowserKey;
import java.net.URI;
import java.net.URLEncoder;
import java.util.Base64;
import org.springframework.stereotype.Component;

/** Signs a person in at the external issuer, by authorization code with PKCE. The access token says who it is. */
@Component
public final class CodeFlow {
    private static final String RETURN_PATH = "/console/sign-in/return";

    private static final String STATE = "state";
    private static final String VERIFIER = "verifier";

    private final Issuer issuer;
    private final TokenVerifier verifier;
    private final ConsoleSettings settings;

    CodeFlow(Issuer issuer, TokenVerifier verifier, Settings settings) {
        this.issuer = issuer;
        this.verifier = verifier;
        this.settings = settings.console();
    }

    public boolean isInUse() {
        return issuer instanceof OidcIssuer;
    }

    public URI start(BrowserKey browser) {
        String challenge = Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString(Digest.sha256(browser.token(VERIFIER).getBytes(UTF_8)));
        URI endpoint = external().authorizationEndpoint();
        return URI.create(
                endpoint + (endpoint.getQuery() == null ? "?" : "&") + "response_type=code&scope=openid&" + client()
                        + "&state=" + browser.token(STATE) + "&code_challenge_method=S256&code_challenge=" + challenge);
    }

    public VerifiedToken finish(BrowserKey browser, String state, String code) {
        if (!browser.made(STATE, state) || code.isEmpty()) {
            throw new Refused(Cause.FORBIDDEN, "The sign-in was cancelled, or did not begin in this browser");
        }
        String secret = settings.oidcClientSecret();
        return verifier.verify(external()
                .request("grant_type=authorization_code&" + client() + "&code=" + URLEncoder.encode(code, UTF_8)
                        + "&code_verifier=" + browser.token(VERIFIER)
                        + (secret == null ? "" : "&client_secret=" + URLEncoder.encode(secret, UTF_8)))
                .accessToken());
    }

    private String client() {
        if (settings.url() == null) {
            throw new Refused(Cause.UNAVAILABLE, "Signing in needs the setting SDEP_PUBLIC_URL; tell the operator");
        }
        return "client_id=" + URLEncoder.encode(settings.oidcClientId(), UTF_8) + "&redirect_uri="
                + URLEncoder.encode(settings.url() + RETURN_PATH, UTF_8);
    }

    private OidcIssuer external() {
        if (issuer instanceof OidcIssuer external) {
            return external;
        }
        throw Refused.notFound("An external issuer was");
    }
}
