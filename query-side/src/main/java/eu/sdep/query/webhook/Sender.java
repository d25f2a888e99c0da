package eu.sdep.query.webhook;

import static java.nio.charset.StandardCharsets.UTF_8;

import eu.sdep.api.model.DeliveryOutcome;
import eu.sdep.infra.settings.Settings;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLException;
import org.apache.hc.client5.http.SystemDefaultDnsResolver;
import org.apache.hc.client5.http.classic.methods.HttpPost;
import org.apache.hc.client5.http.config.ConnectionConfig;
import org.apache.hc.client5.http.config.RequestConfig;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClients;
import org.apache.hc.client5.http.impl.io.ManagedHttpClientConnectionFactory;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManagerBuilder;
import org.apache.hc.client5.http.impl.routing.DefaultRoutePlanner;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.ContentType;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpEntity;
import org.apache.hc.core5.http.HttpHeaders;
import org.apache.hc.core5.http.config.Http1Config;
import org.apache.hc.core5.http.io.entity.ByteArrayEntity;
import org.apache.hc.core5.io.CloseMode;
import org.apache.hc.core5.util.TimeValue;
import org.apache.hc.core5.util.Timeout;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Makes one signed call. Of the answer it reads only the status and {@code Retry-After}. */
@Component
final class Sender implements AutoCloseable {
    private static final Duration TIMEOUT = Duration.ofSeconds(10);
    private static final ContentType CLOUD_EVENT = ContentType.create("application/cloudevents+json", UTF_8);
    private static final int MAX_CONNECTIONS = 512;
    private static final int MAX_SKIPPED_BYTES = 4096;

    private final Destinations destinations;
    private final ScheduledThreadPoolExecutor deadlines =
            new ScheduledThreadPoolExecutor(1, new CustomizableThreadFactory("webhook-deadlines-"));
    private @Nullable CloseableHttpClient client;

    Sender(Settings settings) {
        this.destinations = new Destinations(settings.webhookHosts());
        deadlines.setRemoveOnCancelPolicy(true);
    }

    Attempt send(Subscription webhook, CloudEvent event) {
        // The operator may have taken the host off the list since.
        if (destinations.fault(webhook.terms().url()).isPresent()) {
            return Attempt.unanswered(DeliveryOutcome.FORBIDDEN, Duration.ZERO);
        }
        HttpPost request = signed(webhook, event);
        CloseableHttpClient http = client();
        long started = System.nanoTime();
        Future<?> deadline = deadlines.schedule(request::cancel, TIMEOUT.toMillis(), TimeUnit.MILLISECONDS);
        Integer status = null;
        String retryAfter = "";
        DeliveryOutcome failure = DeliveryOutcome.UNREACHABLE;
        try (ClassicHttpResponse response = http.executeOpen(null, request, null)) {
            status = response.getCode();
            Header header = response.getFirstHeader(HttpHeaders.RETRY_AFTER);
            retryAfter = header == null ? "" : header.getValue();
            skipBody(request, response.getEntity());
        } catch (IOException | IllegalStateException | IllegalArgumentException failed) {
            // The message is not logged, because it may quote the receiver.
            failure = request.isCancelled() ? DeliveryOutcome.TIMEOUT : outcomeOf(failed);
        } finally {
            deadline.cancel(false);
        }
        Duration took = Duration.ofNanos(System.nanoTime() - started);
        return status == null ? Attempt.unanswered(failure, took) : Attempt.answered(status, retryAfter, took);
    }

    private static HttpPost signed(Subscription webhook, CloudEvent event) {
        byte[] body = JsonMapper.shared().writeValueAsBytes(event);
        long now = Instant.now().getEpochSecond();
        var request = new HttpPost(URI.create(webhook.terms().url()));
        request.setHeader("webhook-id", event.id());
        request.setHeader("webhook-timestamp", Long.toString(now));
        request.setHeader("webhook-signature", webhook.secret().sign(event.id(), now, body));
        request.setEntity(new ByteArrayEntity(body, CLOUD_EVENT));
        return request;
    }

    /** A short body is read to its end, so that the connection can be used again. A long one closes it. */
    private static void skipBody(HttpPost request, @Nullable HttpEntity body) throws IOException {
        if (body != null && body.getContent().readNBytes(MAX_SKIPPED_BYTES).length == MAX_SKIPPED_BYTES) {
            request.cancel();
        }
    }

    private static DeliveryOutcome outcomeOf(Exception failure) {
        if (failure instanceof ForbiddenAddress) {
            return DeliveryOutcome.FORBIDDEN;
        }
        if (failure instanceof InterruptedIOException) {
            return DeliveryOutcome.TIMEOUT;
        }
        return failure instanceof SSLException ? DeliveryOutcome.TLS : DeliveryOutcome.UNREACHABLE;
    }

    /** Made at first use, so that a node without webhooks starts no slower. */
    private synchronized CloseableHttpClient client() {
        if (client == null) {
            var connections = PoolingHttpClientConnectionManagerBuilder.create()
                    .setDnsResolver(new GuardedResolver())
                    .setConnectionFactory(ManagedHttpClientConnectionFactory.builder()
                            .http1Config(Http1Config.custom()
                                    .setMaxHeaderCount(100)
                                    .setMaxLineLength(8192)
                                    .build())
                            .build())
                    .setDefaultConnectionConfig(ConnectionConfig.custom()
                            .setConnectTimeout(Timeout.of(TIMEOUT.dividedBy(2)))
                            .setSocketTimeout(Timeout.of(TIMEOUT))
                            .setValidateAfterInactivity(TimeValue.ofMilliseconds(200))
                            .build())
                    .setMaxConnTotal(MAX_CONNECTIONS)
                    .setMaxConnPerRoute(MAX_CONNECTIONS)
                    .build();
            client = HttpClients.custom()
                    .setConnectionManager(connections)
                    // A proxy would resolve the name itself, past the guard.
                    .setRoutePlanner(new DefaultRoutePlanner(null))
                    .setDefaultRequestConfig(RequestConfig.custom()
                            .setAuthenticationEnabled(false)
                            .setProtocolUpgradeEnabled(false)
                            .build())
                    .setUserAgent("sdep")
                    .evictIdleConnections(TimeValue.ofSeconds(30))
                    .disableRedirectHandling()
                    .disableAutomaticRetries()
                    .disableCookieManagement()
                    .disableContentCompression()
                    .build();
        }
        return client;
    }

    /** When the node stops, quick calls may finish. The rest are cut off while their jobs can still end cleanly. */
    @EventListener(ContextClosedEvent.class)
    void closeSoon() {
        var unused = deadlines.schedule(this::closeConnections, 2, TimeUnit.SECONDS);
    }

    @Override
    public void close() {
        closeConnections();
        deadlines.shutdownNow();
    }

    private synchronized void closeConnections() {
        if (client != null) {
            client.close(CloseMode.IMMEDIATE);
        }
    }

    /** The connection uses the addresses that were checked here, so the name cannot point elsewhere in between. */
    private final class GuardedResolver extends SystemDefaultDnsResolver {
        @Override
        public InetAddress[] resolve(String host) throws UnknownHostException {
            InetAddress[] addresses = super.resolve(host);
            if (!destinations.allow(host, addresses)) {
                throw new ForbiddenAddress();
            }
            return addresses;
        }
    }

    private static final class ForbiddenAddress extends UnknownHostException {
        private static final long serialVersionUID = 1L;
    }
}
