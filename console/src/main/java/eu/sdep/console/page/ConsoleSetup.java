package eu.sdep.console.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import eu.sdep.infra.settings.Settings;
import eu.sdep.infra.web.Argument;
import eu.sdep.infra.web.Bodies;
import eu.sdep.infra.web.QueryString;
import eu.sdep.infra.web.StandardHeaders;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Gives every page its headers, its {@link Visit} and, when it takes a {@link Form}, its CSRF check. */
@Configuration(proxyBeanMethods = false)
record ConsoleSetup(Settings settings) implements WebMvcConfigurer {
    /** An area's file comes back in a field, to be confirmed. */
    private static final long MAX_FORM_BYTES = 2L << 20;

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        String policy = StandardHeaders.consolePolicy(settings.console().tileOrigin());
        registry.addInterceptor(new HandlerInterceptor() {
                    @Override
                    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
                        response.setHeader("Content-Security-Policy", policy);
                        return true;
                    }
                })
                .addPathPatterns(Visit.ROOT + "/**");
    }

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(new Argument<>(Visit.class, (request, response) -> new Visit(request, response, settings)));
        resolvers.add(new Argument<>(Form.class, (request, response) -> {
            var visit = new Visit(request, response, settings);
            return visit.accept(
                    visit.signedIn()
                            ? QueryString.parse(new String(
                                    Bodies.open(request, MAX_FORM_BYTES).readAllBytes(), UTF_8))
                            : Bodies.form(request));
        }));
    }
}
