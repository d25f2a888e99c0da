package eu.sdep.app.log;

import static eu.sdep.app.support.ActivityJson.activities;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.TestServer;
import eu.sdep.infra.axon.LogEventStore;
import eu.sdep.infra.axon.LogProcessor;
import eu.sdep.infra.axon.LogStorageEngine;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.log.LogEntry;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.axonframework.common.transaction.TransactionManager;
import org.axonframework.config.Configuration;
import org.axonframework.eventhandling.tokenstore.TokenStore;
import org.axonframework.eventhandling.tokenstore.jdbc.JdbcTokenStore;
import org.axonframework.eventsourcing.eventstore.EventStorageEngine;
import org.axonframework.serialization.json.JacksonSerializer;
import org.axonframework.spring.messaging.unitofwork.SpringTransactionManager;
import org.axonframework.updates.UpdateChecker;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.NoSuchBeanDefinitionException;
import org.springframework.transaction.PlatformTransactionManager;

class ProcessorTest {
    private final TestServer server = TestServer.shared();
    private final List<Long> handled = new CopyOnWriteArrayList<>();

    private LogProcessor processor(String name, Consumer<List<LogEntry>> handler) {
        return new LogProcessor(
                name,
                server.bean(LogEventStore.class),
                server.bean(TokenStore.class),
                server.bean(TransactionManager.class),
                () -> 0,
                handler);
    }

    private void record(List<LogEntry> batch) {
        handled.addAll(batch.stream().map(LogEntry::position).toList());
    }

    private long fillLog() {
        String area = server.authority().newArea();
        ApiClient platform = server.platform();
        IntStream.range(0, 3)
                .forEach(n ->
                        platform.submitBulk(activities("a" + n, 1000, area)).expect(201));
        return server.bean(EventLog.class).head();
    }

    private void awaitEachOnceUpTo(long head) {
        await().atMost(Duration.ofMinutes(1)).until(() -> handled.size() >= head);
        assertThat(handled).isEqualTo(LongStream.rangeClosed(1, head).boxed().toList());
    }

    @Test
    void axonRunsOnOurLogWithTokensInTheDatabase() {
        assertThat(server.bean(EventStorageEngine.class)).isInstanceOf(LogStorageEngine.class);
        Configuration axon = server.bean(Configuration.class);
        assertThat(axon.eventStore()).isSameAs(server.bean(LogEventStore.class));
        assertThat(axon.serializer()).isInstanceOf(JacksonSerializer.class);
        assertThat(axon.getComponent(TransactionManager.class)).isInstanceOf(SpringTransactionManager.class);
        assertThatThrownBy(() -> server.bean(UpdateChecker.class)).isInstanceOf(NoSuchBeanDefinitionException.class);
        assertThat(axon.getComponent(TokenStore.class)).isInstanceOf(JdbcTokenStore.class);
        assertThat(server.bean(PlatformTransactionManager.class))
                .isSameAs(server.bean(Db.class).transactionManager());
    }

    @Test
    void aFailingHandlerGetsItsBatchAgain() {
        long head = fillLog();
        var calls = new AtomicInteger();
        LogProcessor processor = processor("failing", batch -> {
            if (calls.incrementAndGet() == 2) {
                throw new IllegalStateException("A failure on purpose");
            }
            record(batch);
        });

        processor.start();
        try {
            awaitEachOnceUpTo(head);
        } finally {
            processor.shutDown();
        }
    }

    @Test
    void aRestartDuringAReplayGoesOnFromTheStoredToken() {
        long head = fillLog();
        LogProcessor first = processor("replaying", this::record);
        first.start();
        awaitEachOnceUpTo(head);
        first.shutDown();
        first.resetTokens();
        handled.clear();

        LogProcessor interrupted = processor("replaying", batch -> {
            if (!handled.isEmpty()) {
                throw new IllegalStateException("Stopped on purpose after one batch");
            }
            record(batch);
        });
        interrupted.start();
        await().atMost(Duration.ofMinutes(1)).until(() -> !handled.isEmpty());
        interrupted.shutDown();
        assertThat(handled).hasSizeLessThan((int) head);

        LogProcessor restarted = processor("replaying", this::record);
        restarted.start();
        try {
            awaitEachOnceUpTo(head);
        } finally {
            restarted.shutDown();
        }
    }
}
