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
import org.springframework.security.oauth2.client.endpoint.DefaultOAuth2TokenRequestParametersConverter;
import org.springframework.security.oauth2.client.endpoint.OAuth2AuthorizationCodeGrantRequest;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import org.springframework.security.oauth2.client.web.OAuth2AuthorizationRequestCustomizers;
import org.springframework.security.oauth2.core.AuthorizationGrantType;
import org.springframework.security.oauth2.core.ClientAuthenticationMethod;
import org.springframework.security.oauth2.core.endpoint.OAuth2AuthorizationExchange;
import org.springframework.security.oauth2.core.endpoint.OAuth2AuthorizationRequest;
import org.springframework.security.oauth2.core.endpoint.OAuth2AuthorizationResponse;
import org.springframework.security.oauth2.core.endpoint.PkceParameterNames;
import org.springframework.stereotype.Component;

/**
 * Signs a person in at the external issuer, by authorization code with PKCE. The access token says who it is. Between
 * the two steps the browser keeps the attempt, so that a visitor who is not signed in stores nothing on the server.
 */
@Component
public final class CodeFlow {
    private static final String RETURN_PATH = "/console/sign-in/return";

    private final Issuer issuer;
    private final TokenVerifier verifier;
    private final Settings settings;

    CodeFlow(Issuer issuer, TokenVerifier verifier, Settings settings) {
        this.issuer = issuer;
        this.verifier = verifier;
        this.settings = settings;
    }

    /** @param attempt the state and the code verifier, with a dot between them */
    public record Start(String address, String attempt) {}

    public boolean isInUse() {
        return issuer instanceof OidcIssuer;
    }

    public Start start() {
        OAuth2AuthorizationRequest.Builder builder =
                authorizationRequest(consoleClient(), UUID.randomUUID().toString());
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
        ClientRegistration client = consoleClient();
        var exchange = new OAuth2AuthorizationExchange(
                authorizationRequest(client, state)
                        .attributes(Map.of(PkceParameterNames.CODE_VERIFIER, kept[1]))
                        .build(),
                OAuth2AuthorizationResponse.success(code)
                        .redirectUri(returnAddress())
                        .build());
        var form = new DefaultOAuth2TokenRequestParametersConverter<OAuth2AuthorizationCodeGrantRequest>()
                .convert(new OAuth2AuthorizationCodeGrantRequest(client, exchange));
        return verifier.verify(provider().requestToken(form).accessToken());
    }

    private OAuth2AuthorizationRequest.Builder authorizationRequest(ClientRegistration client, String state) {
        Map<String, Object> parameters =
                new LinkedHashMap<>(requireNonNull(settings.tokens().oidc()).parameters());
        parameters.merge("scope", "openid", (chosen, openid) -> openid + " " + chosen);
        return OAuth2AuthorizationRequest.authorizationCode()
                .authorizationUri(requireNonNull(client.getProviderDetails().getAuthorizationUri()))
                .clientId(client.getClientId())
                .redirectUri(returnAddress())
                .additionalParameters(parameters)
                .state(state);
    }

    private ClientRegistration consoleClient() {
        String secret = settings.console().oidcClientSecret();
        return ClientRegistration.withRegistrationId("console")
                .authorizationGrantType(AuthorizationGrantType.AUTHORIZATION_CODE)
                .authorizationUri(provider().endpoint("authorization_endpoint").toString())
                .tokenUri(provider().endpoint("token_endpoint").toString())
                .redirectUri(returnAddress())
                .clientId(settings.console().oidcClientId())
                .clientSecret(secret)
                .clientAuthenticationMethod(
                        secret == null
                                ? ClientAuthenticationMethod.NONE
                                : ClientAuthenticationMethod.CLIENT_SECRET_POST)
                .build();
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
