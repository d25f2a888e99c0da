package eu.sdep.infra.token;

import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSelector;
import eu.sdep.api.common.TokenResponse;
import eu.sdep.infra.settings.Settings;
import eu.sdep.infra.settings.TokenSettings;
import java.net.MalformedURLException;
import java.util.List;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Primary;

/** The one party whose tokens this installation accepts. */
sealed interface Issuer permits BuiltInIssuer, OidcIssuer {
    TokenSettings.Format format();

    TokenResponse grantForSecret(String clientId, String secret);

    /** @param assertion a JWT that the client has signed (RFC 7523) */
    TokenResponse grantForAssertion(String clientId, String assertion);

    /** The public keys that could have signed a token. */
    List<JWK> keys(JWKSelector wanted);

    @Configuration(proxyBeanMethods = false)
    class Choice {
        @Bean
        @Primary
        Issuer issuer(Settings settings, BuiltInIssuer builtIn) throws MalformedURLException {
            TokenSettings.Oidc oidc = settings.tokens().oidc();
            return oidc == null ? builtIn : new OidcIssuer(oidc);
        }
    }
}
