package eu.sdep.infra.metrics;

import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.HikariPoolMXBean;
import eu.sdep.infra.log.LogWriter;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.binder.MeterBinder;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import java.sql.SQLException;
import java.util.List;
import javax.sql.DataSource;
import org.springframework.stereotype.Component;

/** What is read at the moment of a scrape, and so costs a request nothing. */
@Component
final class Gauges implements MeterBinder {
    private static final String CONNECTIONS = "sdep.database.connections";

    private final LogWriter writer;
    private final HikariPoolMXBean pool;

    Gauges(LogWriter writer, DataSource dataSource) throws SQLException {
        this.writer = writer;
        this.pool = dataSource.unwrap(HikariDataSource.class).getHikariPoolMXBean();
    }

    @Override
    public void bindTo(MeterRegistry registry) {
        FunctionCounter.builder("sdep.log.appends", writer, LogWriter::appends).register(registry);
        FunctionCounter.builder("sdep.log.events", writer, LogWriter::events).register(registry);
        registry.gauge(CONNECTIONS, Tags.of("state", "active"), pool, HikariPoolMXBean::getActiveConnections);
        registry.gauge(CONNECTIONS, Tags.of("state", "idle"), pool, HikariPoolMXBean::getIdleConnections);
        registry.gauge("sdep.database.waiting", pool, HikariPoolMXBean::getThreadsAwaitingConnection);
        List.of(new JvmMemoryMetrics(), new JvmThreadMetrics(), new ProcessorMetrics(), new UptimeMetrics())
                .forEach(binder -> binder.bindTo(registry));
    }
}
