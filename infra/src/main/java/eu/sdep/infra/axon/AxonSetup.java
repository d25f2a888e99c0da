package eu.sdep.infra.axon;

import com.fasterxml.jackson.databind.ObjectMapper;
import eu.sdep.infra.database.Db;
import java.time.Duration;
import java.util.UUID;
import javax.sql.DataSource;
import org.axonframework.commandhandling.CommandBus;
import org.axonframework.commandhandling.SimpleCommandBus;
import org.axonframework.common.transaction.TransactionManager;
import org.axonframework.eventhandling.tokenstore.TokenStore;
import org.axonframework.eventhandling.tokenstore.jdbc.JdbcTokenStore;
import org.axonframework.eventhandling.tokenstore.jdbc.TokenSchema;
import org.axonframework.queryhandling.QueryBus;
import org.axonframework.queryhandling.SimpleQueryBus;
import org.axonframework.serialization.Serializer;
import org.axonframework.serialization.json.JacksonSerializer;
import org.axonframework.spring.jdbc.SpringDataSourceConnectionProvider;
import org.axonframework.spring.messaging.unitofwork.SpringTransactionManager;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Primary;

/** The parts of Axon that must not be left to its starter's defaults. */
@Configuration(proxyBeanMethods = false)
class AxonSetup {
    /** After this long without a sign of life, another node takes a processor's work over. */
    private static final Duration CLAIM_TIMEOUT = Duration.ofSeconds(4);

    /** Only tokens pass through it. Jackson 2, because Axon's Jackson 3 serializer cannot read a replay's token. */
    @Bean
    @Primary
    Serializer serializer() {
        return JacksonSerializer.builder().objectMapper(new ObjectMapper()).build();
    }

    @Bean
    TransactionManager axonTransactionManager(Db db) {
        return new SpringTransactionManager(db.transactionManager());
    }

    /** Without transactions: a handler reads and decides, and the log's writer commits. */
    @Bean
    CommandBus commandBus() {
        return SimpleCommandBus.builder().build();
    }

    /** Without transactions: a query must not hold a connection while it waits for the read models. */
    @Bean
    QueryBus queryBus() {
        return SimpleQueryBus.builder().build();
    }

    @Bean
    TokenStore tokenStore(DataSource dataSource, Serializer serializer) {
        return JdbcTokenStore.builder()
                .connectionProvider(new SpringDataSourceConnectionProvider(dataSource))
                .serializer(serializer)
                .schema(TokenSchema.builder()
                        .setTokenTable("token_entry")
                        .setProcessorNameColumn("processor_name")
                        .setTokenTypeColumn("token_type")
                        .build())
                .claimTimeout(CLAIM_TIMEOUT)
                .nodeId(UUID.randomUUID().toString())
                .build();
    }
}
