package eu.sdep.infra.web;

import eu.sdep.api.error.RouteError;
import java.io.IOException;
import java.io.Writer;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ErrorReportValve;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import tools.jackson.databind.json.JsonMapper;

/** Answers what Tomcat cannot read as HTTP, in place of its HTML page. Nothing of the request is repeated. */
final class MalformedRequests extends ErrorReportValve {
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
