package eu.sdep.infra.web;

import eu.sdep.api.error.RouteError;
import eu.sdep.infra.settings.Operations;
import eu.sdep.infra.settings.Settings;
import jakarta.servlet.ServletException;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Collections;
import java.util.regex.Pattern;
import org.apache.catalina.Context;
import org.apache.catalina.Pipeline;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.core.StandardHost;
import org.apache.catalina.valves.ErrorReportValve;
import org.apache.catalina.valves.RemoteIpValve;
import org.apache.coyote.AbstractProtocol;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** What only the container can do: time-outs, proxies, and requests that never reach a filter. */
@Component
record TomcatSetup(Settings settings) implements WebServerFactoryCustomizer<TomcatServletWebServerFactory> {

    @Override
    public void customize(TomcatServletWebServerFactory factory) {
        Operations operations = settings.operations();
        factory.addConnectorCustomizers(connector -> ((AbstractProtocol<?>) connector.getProtocolHandler())
                .setConnectionTimeout((int) operations.bodyTimeout().toMillis()));
        factory.addContextCustomizers(TomcatSetup::answerErrorsInJson);
        factory.addEngineValves(new UnreadBodies());
        if (!operations.trustedProxies().isEmpty()) {
            var proxies = new ProxyValve();
            proxies.setInternalProxies(String.join(",", operations.trustedProxies()));
            factory.addEngineValves(proxies);
        }
    }

    /** Some proxies add the port to each address. Tomcat would take every port for another caller, or another proxy. */
    private static final class ProxyValve extends RemoteIpValve {
        private static final Pattern PORTS_AND_BRACKETS =
                Pattern.compile("\\[|](:\\d+)?|(?<=\\.\\d{1,3}):\\d+|:\\d{5}\\b");

        @Override
        public void invoke(Request request, Response response) throws IOException, ServletException {
            String hops = String.join(",", Collections.list(request.getHeaders(getRemoteIpHeader())));
            if (!hops.isEmpty()) {
                request.getCoyoteRequest()
                        .getMimeHeaders()
                        .setValue(getRemoteIpHeader())
                        .setString(PORTS_AND_BRACKETS.matcher(hops).replaceAll(""));
            }
            super.invoke(request, response);
        }
    }

    private static void answerErrorsInJson(Context context) {
        var host = (StandardHost) context.getParent();
        Pipeline pipeline = host.getPipeline();
        Arrays.stream(pipeline.getValves())
                .filter(ErrorReportValve.class::isInstance)
                .forEach(pipeline::removeValve);
        host.setErrorReportValveClass("");
        pipeline.addValve(new MalformedRequests());
    }

    /** Answers what Tomcat cannot read as HTTP, in place of its HTML page. Nothing of the request is repeated. */
    private static final class MalformedRequests extends ErrorReportValve {
        private static final Logger LOG = LoggerFactory.getLogger(MalformedRequests.class);

        @Override
        protected void report(Request request, Response response, @Nullable Throwable failure) {
            int status = response.getStatus();
            if (status < HttpStatus.BAD_REQUEST.value()
                    || response.getContentWritten() > 0
                    || !response.setErrorReported()) {
                return;
            }
            StandardHeaders.set(Exchange.of(request), response);
            response.setContentType(MediaType.APPLICATION_JSON_VALUE);
            try {
                Writer body = response.getReporter();
                if (body != null) {
                    body.write(JsonMapper.shared().writeValueAsString(new RouteError(ErrorAnswers.phrase(status))));
                    response.finishResponse();
                }
            } catch (IOException gone) {
                LOG.debug("The client left before its refusal", gone);
            }
        }
    }
}
