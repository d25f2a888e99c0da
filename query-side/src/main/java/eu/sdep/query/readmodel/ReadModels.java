package eu.sdep.query.readmodel;

import static java.nio.charset.StandardCharsets.UTF_8;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import eu.sdep.events.Digest;
import eu.sdep.infra.database.AdvisoryLock;
import eu.sdep.infra.database.Database;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.log.LogEntry;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;

/** All projections, advanced together so that every answer reflects one position. */
public final class ReadModels {
    static final String SCHEMA = "sdep_read";

    private final Db db;
    private final ModelSettings settings;
    private final List<String> migrations;
    private final List<List<Projection>> lanes;
    private final String layout;

    /** @param filledAt the head of the log when the read models were made; they are being filled until they reach it */
    record Progress(long position, long filledAt) {}

    public ReadModels(Db db, ModelSettings settings) {
        List<ReadModelSource> sources = ServiceLoader.load(
                        ReadModelSource.class, getClass().getClassLoader())
                .stream()
                .map(ServiceLoader.Provider::get)
                .toList();
        this.db = db;
        this.settings = settings;
        this.migrations =
                sources.stream().map(ReadModelSource::migrations).sorted().toList();
        this.lanes = sources.stream()
                .flatMap(source -> source.lanes(db, settings).stream())
                .toList();
        this.layout = digestOf(migrations);
    }

    /**
     * Makes the tables if they are missing. Tables of another layout are not migrated but dropped, and the processor
     * fills the new ones from the log.
     */
    public void prepare(Database database) {
        if (!db.inTransaction(this::keepOrDrop)) {
            create(database, SCHEMA);
        }
    }

    void create(Database database, String schema) {
        migrations.forEach(folder -> database.migrate(schema, folder));
        db.sql("update " + schema + ".progress set layout = ?, filled_at = ? where layout is null")
                .params(layout, new EventLog(db).head())
                .update();
    }

    /** Stores the settings in new read models. Lanes that run side by side would wait for each other to do it. */
    void storeSettings() {
        settings.get();
    }

    /** Refuses tables that another release has put in the place of ours. */
    Progress progress() {
        return db.sql("select position, filled_at from progress where layout = ?")
                .param(layout)
                .query(Progress.class)
                .optional()
                .orElseThrow(() -> new Refused(Cause.UNAVAILABLE, "The read models belong to another release of SDEP"));
    }

    public long position() {
        return progress().position();
    }

    /** Applies what is new, in the caller's transaction; a rebuild may have gone ahead. Returns the position reached. */
    long apply(List<LogEntry> batch) {
        return apply(batch, work -> work.forEach(Runnable::run));
    }

    /** @param runner gets the work of each lane, and returns when all of it is done */
    long apply(List<LogEntry> batch, Consumer<List<Runnable>> runner) {
        long reached = position();
        List<LogEntry> fresh =
                batch.stream().filter(entry -> entry.position() > reached).toList();
        if (fresh.isEmpty()) {
            return reached;
        }
        LogEntry last = fresh.get(fresh.size() - 1);
        // The batch was read before this transaction began, perhaps from a database that has been replaced since.
        if (last.position() != reached + fresh.size() || !isInLog(fresh.get(0)) || !isInLog(last)) {
            throw new IllegalStateException(
                    "The log lacks an event between positions " + reached + " and " + last.position());
        }
        runner.accept(lanes.stream()
                .<Runnable>map(lane -> () -> lane.forEach(projection -> projection.apply(fresh)))
                .toList());
        db.sql("update progress set position = ?").param(last.position()).update();
        return last.position();
    }

    private boolean isInLog(LogEntry entry) {
        return new EventLog(db).timeOf(entry.position()).equals(Optional.of(entry.time()));
    }

    /** Whether the live tables have our layout. Empty ones without a layout stay: another node may be making them. */
    private boolean keepOrDrop() {
        if (Objects.equals(storedLayout(), layout)) {
            return true;
        }
        db.allowSlowStatements();
        db.lock(AdvisoryLock.READ_MODELS);
        String stored = storedLayout();
        if (stored != null && !stored.equals(layout)) {
            LoggerFactory.getLogger(ReadModels.class)
                    .warn(
                            "The read models are from another release. Reads answer 503 until a server has filled new ones.");
            db.execute("drop schema " + SCHEMA + " cascade");
        }
        return layout.equals(stored);
    }

    /** The first release had no column for it. */
    private @Nullable String storedLayout() {
        if (!db.sql("select to_regclass('" + SCHEMA + ".progress') is not null")
                .query(Boolean.class)
                .single()) {
            return null;
        }
        return db.sql(
                        "select coalesce(to_jsonb(p) ->> 'layout', case when position > 0 then 'first' end) from progress p")
                .query(String.class)
                .optional()
                .orElse(null);
    }

    private static String digestOf(List<String> folders) {
        try {
            List<String> scripts = new ArrayList<>();
            // Other words make other dwellings.
            for (String files : Stream.concat(
                            folders.stream().map(folder -> "db/" + folder + "/*.sql"),
                            Stream.of("eu/sdep/dwellings/*.txt"))
                    .toList()) {
                for (Resource script : new PathMatchingResourcePatternResolver(ReadModels.class.getClassLoader())
                        .getResources("classpath*:" + files)) {
                    scripts.add(script.getFilename()
                            + script.getContentAsString(UTF_8).replace("\r", ""));
                }
            }
            return Digest.of(scripts.stream()
                            .sorted()
                            .collect(Collectors.joining())
                            .getBytes(UTF_8))
                    .hex();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
