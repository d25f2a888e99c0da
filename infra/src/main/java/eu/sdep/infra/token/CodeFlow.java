package eu.sdep.infra.token;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import eu.sdep.infra.settings.Settings;
import java.security.MessageDigest;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import org.springframework.security.oauth2.client.web.OAuth2AuthorizationRequestCustomizers;
import org.springframework.security.oauth2.core.endpoint.OAuth2AuthorizationRequest;
import org.springframework.security.oauth2.core.endpoint.PkceParameterNames;
import org.springframework.stereotype.Component;
import org.springframework.util.LinkedMultiValueMap;

/**
 * Signs a person in at the external issuer, by authorization code with PKCE. The access token says who it is. Between
 * the two steps the browser keeps the attempt, so that a visitor who is not signed in stores nothing on the server.
 */
@Component
public record CodeFlow(Issuer issuer, TokenVerifier verifier, Settings settings) {
    private static final String RETURN_PATH = "/console/sign-in/return";

    /** @param attempt the state and the code verifier, with a dot between them */
    public record Start(String address, String attempt) {}

    public boolean isInUse() {
        return issuer instanceof OidcIssuer;
    }

    public Start start() {
        OAuth2AuthorizationRequest.Builder builder = OAuth2AuthorizationRequest.authorizationCode()
                .authorizationUri(provider().endpoint("authorization_endpoint").toString())
                .clientId(settings.console().oidcClientId())
                .redirectUri(returnAddress())
                .additionalParameters(parameters())
                .state(UUID.randomUUID().toString());
        OAuth2AuthorizationRequestCustomizers.withPkce().accept(builder);
        OAuth2AuthorizationRequest request = builder.build();
        return new Start(
                request.getAuthorizationRequestUri(),
                request.getState() + "." + request.getAttributes().get(PkceParameterNames.CODE_VERIFIER));
    }

    public VerifiedToken finish(String attempt, String state, String code) {
        String[] kept = attempt.split("\\.", 2);
        if (kept.length < 2
                || code.isBlank()
                || !MessageDigest.isEqual(kept[0].getBytes(UTF_8), state.getBytes(UTF_8))) {
            throw new Refused(Cause.FORBIDDEN, "The sign-in was cancelled, or did not begin in this browser");
        }
        var form = new LinkedMultiValueMap<String, String>();
        form.set("grant_type", "authorization_code");
        form.set("client_id", settings.console().oidcClientId());
        if (settings.console().oidcClientSecret() != null) {
            form.set("client_secret", settings.console().oidcClientSecret());
        }
        form.set("code", code);
        form.set("redirect_uri", returnAddress());
        form.set(PkceParameterNames.CODE_VERIFIER, kept[1]);
        return verifier.verify(provider().requestToken(form).accessToken());
    }

    private Map<String, Object> parameters() {
        Map<String, Object> parameters =
                new LinkedHashMap<>(requireNonNull(settings.tokens().oidc()).parameters());
        parameters.merge("scope", "openid", (chosen, openid) -> openid + " " + chosen);
        return parameters;
    }

    private String returnAddress() {
        if (settings.console().url() == null) {
            throw new Refused(Cause.UNAVAILABLE, "Signing in needs the setting SDEP_PUBLIC_URL; tell the operator");
        }
        return settings.console().url() + RETURN_PATH;
    }

    private OidcProvider provider() {
        if (issuer instanceof OidcIssuer external) {
            return external.provider();
        }
        throw Refused.notFound("An external issuer was");
    }
}
