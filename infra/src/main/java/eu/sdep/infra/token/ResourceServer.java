package eu.sdep.infra.token;

import eu.sdep.infra.settings.Settings;
import eu.sdep.infra.settings.TokenSettings;
import jakarta.servlet.http.HttpServletRequest;
import java.net.MalformedURLException;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Primary;
import org.springframework.http.HttpHeaders;
import org.springframework.security.authentication.AuthenticationManager;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.oauth2.server.resource.authentication.BearerTokenAuthenticationToken;
import org.springframework.security.web.SecurityFilterChain;

/** Spring Security reads and checks the bearer token; {@code RouteGuard} closes every route that is not marked open. */
@Configuration(proxyBeanMethods = false)
class ResourceServer {
    private static final String SCHEME = "Bearer ";

    @Bean
    @Primary
    Issuer issuer(Settings settings, BuiltInIssuer builtIn) throws MalformedURLException {
        TokenSettings.Oidc oidc = settings.tokens().oidc();
        return oidc == null ? builtIn : new OidcIssuer(oidc);
    }

    @Bean
    AuthenticationManager tokenAuthentication(TokenVerifier verifier) {
        return bearer -> new CheckedToken(() -> verifier.verify(((BearerTokenAuthenticationToken) bearer).getToken())
                .identity());
    }

    @Bean
    SecurityFilterChain api(HttpSecurity http, AuthenticationManager tokenAuthentication) {
        return http.oauth2ResourceServer(server -> server.bearerTokenResolver(ResourceServer::bearerToken)
                        .authenticationManagerResolver(request -> tokenAuthentication))
                // The API has no cookies or sessions, and each face has its own headers.
                .csrf(AbstractHttpConfigurer::disable)
                .sessionManagement(AbstractHttpConfigurer::disable)
                .securityContext(AbstractHttpConfigurer::disable)
                .requestCache(AbstractHttpConfigurer::disable)
                .anonymous(AbstractHttpConfigurer::disable)
                .servletApi(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .headers(AbstractHttpConfigurer::disable)
                .build();
    }

    private static @Nullable String bearerToken(HttpServletRequest request) {
        String header = request.getHeader(HttpHeaders.AUTHORIZATION);
        if (header == null || !header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
            return null;
        }
        String token = header.substring(SCHEME.length()).strip();
        return token.isEmpty() ? null : token;
    }
}
