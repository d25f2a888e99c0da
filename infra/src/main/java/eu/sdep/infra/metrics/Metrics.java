package eu.sdep.infra.metrics;

import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.HikariPoolMXBean;
import eu.sdep.api.error.Cause;
import eu.sdep.api.model.Refusal;
import eu.sdep.infra.log.LogWriter;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.binder.MeterBinder;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import javax.sql.DataSource;
import org.springframework.stereotype.Component;

/** What this node has done. Every label value is one of our own constants, never text from a request. */
@Component
public final class Metrics implements AutoCloseable {
    private static final String CONNECTIONS = "sdep.database.connections";
    private static final Duration[] BUCKETS = LongStream.of(5, 25, 100, 250, 1000, 2500, 10_000)
            .mapToObj(Duration::ofMillis)
            .toArray(Duration[]::new);

    private record Series(String face, String route, int status) {}

    private final PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    private final Map<Series, Timer> requests = new ConcurrentHashMap<>();

    /** The binders and gauges are read at the moment of a scrape, and so cost a request nothing. */
    Metrics(List<MeterBinder> binders, LogWriter writer, DataSource dataSource) throws SQLException {
        HikariPoolMXBean pool = dataSource.unwrap(HikariDataSource.class).getHikariPoolMXBean();
        FunctionCounter.builder("sdep.log.appends", writer, LogWriter::appends).register(registry);
        FunctionCounter.builder("sdep.log.events", writer, LogWriter::events).register(registry);
        registry.gauge(CONNECTIONS, Tags.of("state", "active"), pool, HikariPoolMXBean::getActiveConnections);
        registry.gauge(CONNECTIONS, Tags.of("state", "idle"), pool, HikariPoolMXBean::getIdleConnections);
        registry.gauge("sdep.database.waiting", pool, HikariPoolMXBean::getThreadsAwaitingConnection);
        List.of(new JvmMemoryMetrics(), new JvmThreadMetrics(), new ProcessorMetrics(), new UptimeMetrics())
                .forEach(binder -> binder.bindTo(registry));
        binders.forEach(binder -> binder.bindTo(registry));
    }

    public void answered(Enum<?> face, String routeId, int status, long nanos) {
        requests.computeIfAbsent(new Series(face.name(), routeId, status), this::timer)
                .record(nanos, TimeUnit.NANOSECONDS);
    }

    public void refused(Cause cause) {
        registry.counter("sdep.refusals", "cause", label(cause.name())).increment();
    }

    public void refusedItem(Refusal refusal) {
        refusedItems(label(refusal.name()), 1);
    }

    /** Items of a batch that failed the checks of their fields. */
    public void invalidItems(int count) {
        if (count > 0) {
            refusedItems("invalid", count);
        }
    }

    public String scrape() {
        return registry.scrape();
    }

    private void refusedItems(String cause, int count) {
        registry.counter("sdep.refused.items", "cause", cause).increment(count);
    }

    private Timer timer(Series series) {
        return Timer.builder("sdep.requests")
                .tag("face", label(series.face()))
                .tag("route", series.route())
                .tag("status", Integer.toString(series.status()))
                .serviceLevelObjectives(BUCKETS)
                .register(registry);
    }

    private static String label(String constant) {
        return constant.toLowerCase(Locale.ROOT);
    }

    @Override
    public void close() {
        registry.close();
    }
}
