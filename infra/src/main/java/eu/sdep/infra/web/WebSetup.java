package eu.sdep.infra.web;

import eu.sdep.api.model.Precondition;
import eu.sdep.api.model.RetryKey;
import eu.sdep.infra.caller.Caller;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.FlashMap;
import org.springframework.web.servlet.FlashMapManager;
import org.springframework.web.servlet.config.annotation.ContentNegotiationConfigurer;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.support.SessionFlashMapManager;

/** Puts the guard before every route, and lets a route ask for its caller, query string, retry key and precondition. */
@Configuration(proxyBeanMethods = false)
record WebSetup(RouteGuard guard) implements WebMvcConfigurer {

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(guard);
    }

    /** The reference answers JSON whatever a client says that it accepts. */
    @Override
    public void configureContentNegotiation(ContentNegotiationConfigurer negotiation) {
        negotiation.ignoreAcceptHeader(true).defaultContentType(MediaType.APPLICATION_JSON, MediaType.ALL);
    }

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(new Argument<>(
                Caller.class, (request, response) -> Exchange.of(request).caller()));
        resolvers.add(new Argument<>(QueryString.class, (request, response) -> QueryString.of(request)));
        resolvers.add(new Argument<>(
                RetryKey.class, (request, response) -> new RetryKey(request.getHeader(RetryKey.HEADER))));
        resolvers.add(new Argument<>(
                Precondition.class, (request, response) -> new Precondition(request.getHeader(HttpHeaders.IF_MATCH))));
    }

    /** Spring's own would look for a session before any route is chosen, and so outside our handling of errors. */
    @Bean
    FlashMapManager flashMapManager() {
        return new SessionFlashMapManager() {
            @Override
            protected @Nullable List<FlashMap> retrieveFlashMaps(HttpServletRequest request) {
                return null;
            }
        };
    }
}
