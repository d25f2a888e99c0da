package eu.sdep.app;

import eu.sdep.infra.database.Db;
import eu.sdep.query.cases.CaseIndex;
import eu.sdep.query.findings.DwellingIds;
import eu.sdep.query.findings.FindingEvaluator;
import eu.sdep.query.findings.FindingIds;
import eu.sdep.query.listing.DueListings;
import eu.sdep.query.proof.Checkpoints;
import eu.sdep.query.readmodel.Freshness;
import eu.sdep.query.readmodel.ModelSettings;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.readmodel.ReadModels;
import eu.sdep.query.readmodel.Rebuild;
import io.micrometer.core.instrument.binder.MeterBinder;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.sql.DataSource;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;
import org.springframework.scheduling.annotation.EnableScheduling;
import org.springframework.transaction.PlatformTransactionManager;

/** Joins the modules. */
@Configuration(proxyBeanMethods = false)
@EnableAutoConfiguration
@EnableScheduling
@ComponentScan("eu.sdep.infra")
class Wiring {
    /** What a node with these sides is made of. */
    static Class<?>[] of(Set<Side> sides) {
        List<Class<?>> parts = new ArrayList<>(List.of(Wiring.class));
        if (sides.contains(Side.COMMAND)) {
            parts.add(CommandWiring.class);
        }
        // Writers wait for the read models, and look dwellings up in them, also when another node keeps them.
        parts.addAll(
                sides.contains(Side.QUERY)
                        ? List.of(QueryWiring.class)
                        : List.of(
                                Freshness.class,
                                Queries.class,
                                FindingEvaluator.class,
                                DwellingIds.class,
                                FindingIds.class,
                                CaseIndex.class,
                                DueListings.class));
        if (sides.equals(Side.both())) {
            parts.add(ConsoleWiring.class);
        }
        return parts.toArray(Class<?>[]::new);
    }

    @Bean(destroyMethod = "")
    DataSource dataSource(Installation installation) {
        return installation.database().dataSource();
    }

    @Bean
    Db db(Installation installation) {
        return installation.db();
    }

    @Bean
    PlatformTransactionManager transactionManager(Db db) {
        return db.transactionManager();
    }

    @Bean
    ReadModels readModels(Installation installation) {
        return installation.readModels();
    }

    @Bean
    ModelSettings modelSettings(Installation installation) {
        return installation.modelSettings();
    }

    @Bean
    MeterBinder projectionLag(Freshness freshness) {
        return registry -> registry.gauge("sdep.projection.lag.events", freshness, Freshness::lag);
    }

    @Bean
    Checkpoints checkpoints(Installation installation) {
        return installation.checkpoints();
    }

    @Bean
    Rebuild rebuild(Installation installation) {
        return installation.rebuild();
    }
}
