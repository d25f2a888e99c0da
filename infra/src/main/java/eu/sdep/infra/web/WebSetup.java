package eu.sdep.infra.web;

import static java.util.Objects.requireNonNull;

import eu.sdep.api.model.Precondition;
import eu.sdep.api.model.RetryKey;
import eu.sdep.infra.caller.Caller;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.config.annotation.ContentNegotiationConfigurer;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Puts the guard before every route, and lets a route ask for its caller, query string, retry key and precondition. */
@Configuration(proxyBeanMethods = false)
class WebSetup implements WebMvcConfigurer {
    private final RouteGuard guard;

    WebSetup(RouteGuard guard) {
        this.guard = guard;
    }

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
        resolvers.add(new Argument<>(Caller.class, request -> {
            Exchange exchange = Exchange.of(request);
            return new Caller(
                    requireNonNull(exchange.identity()), exchange.requestId().toString());
        }));
        resolvers.add(new Argument<>(QueryString.class, QueryString::of));
        resolvers.add(new Argument<>(RetryKey.class, request -> new RetryKey(request.getHeader(RetryKey.HEADER))));
        resolvers.add(new Argument<>(
                Precondition.class, request -> new Precondition(request.getHeader(HttpHeaders.IF_MATCH))));
    }

    private record Argument<T>(Class<T> type, Function<HttpServletRequest, T> read)
            implements HandlerMethodArgumentResolver {
        @Override
        public boolean supportsParameter(MethodParameter parameter) {
            return parameter.getParameterType() == type;
        }

        @Override
        public Object resolveArgument(
                MethodParameter parameter,
                @Nullable ModelAndViewContainer model,
                NativeWebRequest request,
                @Nullable WebDataBinderFactory binders) {
            return read.apply(requireNonNull(request.getNativeRequest(HttpServletRequest.class)));
        }
    }
}
