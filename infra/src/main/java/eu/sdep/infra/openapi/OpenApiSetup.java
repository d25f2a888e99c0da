package eu.sdep.infra.openapi;

import eu.sdep.api.model.Precondition;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.web.QueryString;
import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Paths;
import io.swagger.v3.oas.models.info.Contact;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.info.License;
import io.swagger.v3.oas.models.security.OAuthFlow;
import io.swagger.v3.oas.models.security.OAuthFlows;
import io.swagger.v3.oas.models.security.Scopes;
import io.swagger.v3.oas.models.security.SecurityScheme;
import io.swagger.v3.oas.models.servers.Server;
import io.swagger.v3.oas.models.tags.Tag;
import java.util.List;
import org.springdoc.core.models.GroupedOpenApi;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Has springdoc describe each face in a document of its own. */
@Configuration(proxyBeanMethods = false)
class OpenApiSetup {
    static {
        SpringDocUtils.getConfig().addRequestWrapperToIgnore(Caller.class, QueryString.class, Precondition.class);
    }

    @Bean
    GroupedOpenApi v0Document() {
        return group(ApiDocument.V0);
    }

    @Bean
    GroupedOpenApi registryDocument() {
        return group(ApiDocument.REGISTRY);
    }

    private static GroupedOpenApi group(ApiDocument document) {
        return GroupedOpenApi.builder()
                .group(document.group())
                .pathsToMatch(document.root() + "/**")
                .addOperationCustomizer(new RouteDescriber(document))
                .addOpenApiCustomizer(api -> describe(document, api))
                .build();
    }

    private static void describe(ApiDocument document, OpenAPI api) {
        api.info(new Info()
                .title(document.title())
                .description(document.description())
                .version("1.0.0")
                .contact(new Contact().name("The operator of this entry point"))
                .license(new License().name("Apache-2.0").identifier("Apache-2.0")));
        api.servers(List.of(new Server().url(document.root())));
        var relative = new Paths();
        api.getPaths()
                .forEach((path, item) ->
                        relative.addPathItem(path.substring(document.root().length()), item));
        api.paths(relative);
        api.tags(relative.values().stream()
                .flatMap(item -> item.readOperations().stream())
                .flatMap(operation -> operation.getTags().stream())
                .distinct()
                .sorted()
                .map(resource ->
                        new Tag().name(resource).description("Routes of the resource type `" + resource + "`."))
                .toList());

        Components components = api.getComponents();
        ModelConverters.getInstance(true)
                .readAll(RouteDescriber.errorType(document))
                .forEach(components::addSchemas);
        components.addSecuritySchemes(
                RouteDescriber.SECURITY_SCHEME,
                new SecurityScheme()
                        .type(SecurityScheme.Type.OAUTH2)
                        .flows(new OAuthFlows()
                                .clientCredentials(new OAuthFlow()
                                        .tokenUrl("/api/v0/auth/token")
                                        .scopes(new Scopes()))));
    }
}
