package eu.sdep.infra.openapi;

import eu.sdep.api.model.Precondition;
import eu.sdep.api.model.RetryKey;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.settings.ApiSettings;
import eu.sdep.infra.settings.Settings;
import eu.sdep.infra.web.QueryString;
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
import org.springframework.beans.factory.BeanRegistrar;
import org.springframework.beans.factory.BeanRegistry;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.core.env.Environment;

/** Has springdoc describe each face in a document of its own. */
@Configuration(proxyBeanMethods = false)
@Import(OpenApiSetup.Documents.class)
class OpenApiSetup {
    static {
        SpringDocUtils.getConfig()
                .addRequestWrapperToIgnore(Caller.class, QueryString.class, Precondition.class, RetryKey.class);
    }

    static final class Documents implements BeanRegistrar {
        @Override
        public void register(BeanRegistry registry, Environment environment) {
            for (ApiDocument document : ApiDocument.values()) {
                registry.registerBean(
                        document.group() + "Document",
                        GroupedOpenApi.class,
                        bean -> bean.supplier(beans ->
                                group(document, beans.bean(Settings.class).api())));
            }
        }
    }

    private static GroupedOpenApi group(ApiDocument document, ApiSettings settings) {
        return GroupedOpenApi.builder()
                .group(document.group())
                .pathsToMatch(document.paths())
                .addOperationCustomizer(new RouteDescriber(document))
                .addOpenApiCustomizer(api -> describe(document, settings, api))
                .build();
    }

    private static void describe(ApiDocument document, ApiSettings settings, OpenAPI api) {
        api.info(new Info()
                .title(document.title())
                .description(document.description())
                .version(document.version())
                .contact(new Contact()
                        .name(settings.contactName())
                        .url(settings.contactUrl())
                        .email(settings.contactEmail()))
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
                .map(resource -> new Tag().name(resource).description("The " + resource + " routes."))
                .toList());

        api.getComponents()
                .addSecuritySchemes(
                        RouteDescriber.SECURITY_SCHEME,
                        new SecurityScheme()
                                .type(SecurityScheme.Type.OAUTH2)
                                .flows(new OAuthFlows()
                                        .clientCredentials(new OAuthFlow()
                                                .tokenUrl(document.tokenUrl())
                                                .scopes(new Scopes()))));
    }
}
