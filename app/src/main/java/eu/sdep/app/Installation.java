package eu.sdep.app;

import eu.sdep.command.decision.Commands;
import eu.sdep.command.decision.ContentIds;
import eu.sdep.command.decision.Decisions;
import eu.sdep.command.erasure.Eraser;
import eu.sdep.command.erasure.ErasureHandler;
import eu.sdep.command.erasure.ErasureRequests;
import eu.sdep.infra.client.Clients;
import eu.sdep.infra.database.Database;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.database.Secrets;
import eu.sdep.infra.directory.Directory;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.log.LogWriter;
import eu.sdep.infra.log.Timeline;
import eu.sdep.infra.settings.Settings;
import eu.sdep.infra.token.Assertions;
import eu.sdep.infra.token.SigningKeys;
import eu.sdep.query.cases.CaseIndex;
import eu.sdep.query.export.LogExport;
import eu.sdep.query.findings.FindingEvaluator;
import eu.sdep.query.proof.Checkpoints;
import eu.sdep.query.readmodel.ModelSettings;
import eu.sdep.query.readmodel.ReadModels;
import eu.sdep.query.readmodel.Rebuild;
import eu.sdep.query.webhook.Webhooks;
import java.util.ArrayList;
import java.util.List;
import org.axonframework.commandhandling.AnnotationCommandHandlerAdapter;
import org.axonframework.commandhandling.CommandBus;
import org.axonframework.commandhandling.SimpleCommandBus;
import org.axonframework.commandhandling.gateway.DefaultCommandGateway;

/** The migrated database, for the server and for commands that work without one. */
public final class Installation implements AutoCloseable {
    /** The migrations of the schema {@code sdep}, in order. A backup holds all their tables. */
    public static final List<String> MODULES =
            List.of("infra", "jobs", "command-side", Checkpoints.MIGRATIONS, Webhooks.MIGRATIONS);

    private static final int COMMAND_CONNECTIONS = 4;

    private final Database database;
    private final Db db;
    private final Checkpoints checkpoints;
    private final Settings settings;
    private final ReadModels readModels;
    private final List<LogWriter> writers = new ArrayList<>();

    private Installation(Database database, Settings settings) {
        this.database = database;
        this.db = new Db(database.dataSource());
        this.settings = settings;
        this.readModels = new ReadModels(db, modelSettings());
        this.checkpoints = new Checkpoints(db, settings.checkpoints());
    }

    public static Installation open(Settings settings) {
        return open(settings, Database.open(settings.database(), COMMAND_CONNECTIONS));
    }

    static Installation open(Settings settings, Database database) {
        try {
            MODULES.forEach(module -> database.migrate("sdep", module));
            var installation = new Installation(database, settings);
            installation.readModels.prepare(database);
            return installation;
        } catch (RuntimeException failure) {
            database.close();
            throw failure;
        }
    }

    public Clients clients() {
        return new Clients(db);
    }

    public String assertionAudience() {
        return new Assertions(db, clients(), settings).audience();
    }

    public Checkpoints checkpoints() {
        return checkpoints;
    }

    public LogExport logExport() {
        return new LogExport(db);
    }

    public SigningKeys signingKeys() {
        return new SigningKeys(db);
    }

    public ModelSettings modelSettings() {
        return new ModelSettings(db, settings);
    }

    public Rebuild rebuild() {
        return new Rebuild(database, db, new EventLog(db), readModels);
    }

    /** Sends its commands on a bus of its own, and writes through a log writer that ends with this installation. */
    public ErasureRequests erasureRequests() {
        var log = new EventLog(db);
        var timeline = new Timeline(db);
        var writer = new LogWriter(db, timeline);
        writers.add(writer);
        CommandBus bus = SimpleCommandBus.builder().build();
        var evaluator = new FindingEvaluator(modelSettings(), log);
        var cases = new CaseIndex(db, authorities -> {
            long head = log.head();
            rebuild().catchUp();
            evaluator.finish(authorities, head);
        });
        new AnnotationCommandHandlerAdapter<>(new ErasureHandler(db, log, cases)).subscribe(bus);
        var commands = new Commands(
                DefaultCommandGateway.builder().commandBus(bus).build(),
                new Decisions(),
                new Directory(log, timeline),
                log,
                writer);
        return new ErasureRequests(db, log, new Eraser(db, commands), new ContentIds(new Secrets(db)));
    }

    ReadModels readModels() {
        return readModels;
    }

    Database database() {
        return database;
    }

    Db db() {
        return db;
    }

    @Override
    public void close() {
        writers.forEach(LogWriter::close);
        database.close();
    }
}
