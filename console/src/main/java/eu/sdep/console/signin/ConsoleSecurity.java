package eu.sdep.console.signin;

import eu.sdep.console.page.Csrf;
import eu.sdep.console.page.Visit;
import eu.sdep.infra.settings.Settings;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configuration.EnableWebSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.context.SecurityContextHolderFilter;
import org.springframework.session.jdbc.JdbcIndexedSessionRepository;
import org.springframework.session.web.http.CookieHttpSessionIdResolver;
import org.springframework.session.web.http.DefaultCookieSerializer;
import org.springframework.session.web.http.SessionRepositoryFilter;

/** The console's filter chain, with sessions and CSRF tokens. The API has no chain: {@code RouteGuard} checks its tokens. */
@Configuration(proxyBeanMethods = false)
@EnableWebSecurity
class ConsoleSecurity {
    @Bean
    @Order(1)
    SecurityFilterChain console(
            HttpSecurity http, JdbcIndexedSessionRepository sessions, Csrf tokens, Settings settings) {
        var filter = new SessionRepositoryFilter<>(sessions);
        filter.setHttpSessionIdResolver(cookie(settings));
        return http.securityMatcher(request -> (request.getServletPath() + "/").matches(Visit.ROOT + "/(?!assets/).*"))
                .addFilterBefore(filter, SecurityContextHolderFilter.class)
                .csrf(csrf -> csrf.csrfTokenRepository(tokens)
                        .csrfTokenRequestHandler(tokens)
                        .ignoringRequestMatchers(Csrf::isForm))
                // It would make a session for each visitor who is not signed in.
                .requestCache(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .headers(AbstractHttpConfigurer::disable)
                .build();
    }

    private static CookieHttpSessionIdResolver cookie(Settings settings) {
        var cookie = new DefaultCookieSerializer() {
            /** Each value costs a query, and a request could bring a thousand. */
            @Override
            public List<String> readCookieValues(HttpServletRequest request) {
                return super.readCookieValues(request).stream().limit(1).toList();
            }
        };
        cookie.setCookieName("sdep-console");
        cookie.setCookiePath(Visit.ROOT);
        cookie.setUseBase64Encoding(false);
        if (settings.console().isHttps()) {
            cookie.setUseSecureCookie(true);
        }
        var resolver = new CookieHttpSessionIdResolver();
        resolver.setCookieSerializer(cookie);
        return resolver;
    }
}
