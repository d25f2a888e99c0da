package eu.sdep.app.proof;

import static java.nio.charset.StandardCharsets.UTF_8;

import eu.sdep.app.support.TestDatabase;
import eu.sdep.infra.database.Database;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.infra.settings.Settings;
import eu.sdep.query.proof.Checkpoints;
import eu.sdep.query.proof.TreeProjection;
import eu.sdep.query.proof.TreeView;
import eu.sdep.query.readmodel.ModelSettings;
import eu.sdep.query.readmodel.ReadModels;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A migrated database without a server, whose tree a test grows by hand. */
final class Store implements AutoCloseable {
    private final Database database = Database.open(TestDatabase.fresh(), 4);
    final Db db = new Db(database.dataSource());

    Store() {
        database.migrate("sdep", "infra");
        database.migrate("sdep", Checkpoints.MIGRATIONS);
        new ReadModels(new Db(database.dataSource()), new ModelSettings(db, Settings.from(Map.of(), Path.of("unused"))))
                .prepare(database);
    }

    static List<byte[]> leaves(String prefix, int count) {
        return IntStream.range(0, count)
                .mapToObj(n -> (prefix + n).getBytes(UTF_8))
                .toList();
    }

    void grow(List<byte[]> leaves) {
        long size = tree().size();
        new TreeProjection(db)
                .apply(IntStream.range(0, leaves.size())
                        .mapToObj(n -> new LogEntry(size + n + 1, null, null, null, 1, null, leaves.get(n)))
                        .toList());
    }

    void fell() {
        db.execute("delete from merkle_tile; delete from merkle_edge");
    }

    @Override
    public void close() {
        database.close();
    }

    TreeView tree() {
        return new TreeView(db);
    }
}
