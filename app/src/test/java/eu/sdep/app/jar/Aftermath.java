package eu.sdep.app.jar;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.app.cli.Main;
import eu.sdep.app.jar.Traffic.Batch;
import eu.sdep.events.ActivityEvent;
import eu.sdep.events.Dwelling;
import eu.sdep.infra.log.Leaves;
import eu.sdep.infra.log.SealedDetails;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.springframework.jdbc.core.simple.JdbcClient;

/** What must hold once the faults are over. */
record Aftermath(Path data, JdbcClient db, Traffic traffic) {
    /** Tables of {@code sdep_read} whose rows do not follow from the log alone, or are filled lazily. */
    private static final Set<String> NOT_REPLAYED = Set.of(
            "progress",
            "token_entry",
            "flyway_query-side",
            "finding",
            "finding_total",
            "finding_due",
            "finding_due_area",
            "evaluation_turn",
            "dwelling_member",
            "dwelling_year");

    void eachMigrationRanOnce() {
        assertThat(strings("select version from flyway_infra where type = 'SQL'"))
                .isNotEmpty()
                .doesNotHaveDuplicates();
    }

    void positionsHaveNoGap() {
        List<Long> positions = db.sql("select position from event order by 1")
                .query(Long.class)
                .list();
        assertThat(positions)
                .isEqualTo(LongStream.rangeClosed(1, positions.size()).boxed().toList());
    }

    /** Gives the number of batches that were stored although their client never heard so. */
    int batchesAreWholeOrAbsentAndNoneAcknowledgedIsAbsent() {
        Map<String, List<String>> stored = new HashMap<>();
        for (Stored activity : activities()) {
            stored.computeIfAbsent(activity.batch(), name -> new ArrayList<>()).add(activity.id());
        }
        assertThat(traffic.acknowledged().stream().map(Batch::name).filter(name -> !stored.containsKey(name)))
                .as("acknowledged batches that are lost")
                .isEmpty();
        int unheard = stored.size() - traffic.acknowledged().size();
        for (Batch batch : traffic.sent()) {
            List<String> ids = stored.remove(batch.name());
            if (ids != null) {
                assertThat(ids).as("what is stored of %s", batch.name()).isEqualTo(batch.ids());
            }
        }
        assertThat(stored).as("batches that nobody sent").isEmpty();
        return unheard;
    }

    void eachIdHasOneCurrentVersionAndItIsTheLast(Node node) {
        assertThat(strings("select stream_key from event group by 1 having max(version) <> count(*)"))
                .as("streams that skip a version")
                .isEmpty();
        Map<String, Stored> last = new HashMap<>();
        activities().forEach(activity -> last.put(activity.id(), activity));
        List<Stored> current = traffic.get(node, Traffic.AUTHORITY, "/api/v0/ca/activities")
                .required("activities")
                .valueStream()
                .filter(item -> item.required("platformId").stringValue().equals(Traffic.PLATFORM))
                .map(item -> new Stored(
                        item.required("activityId").stringValue(),
                        item.required("registrationNumber").stringValue()))
                .toList();
        assertThat(current).hasSameSizeAs(last.values());
        assertThat(new HashSet<>(current)).isEqualTo(new HashSet<>(last.values()));
    }

    void theReadModelsEqualAFreshReplay() {
        Map<String, String> survived = readModels();
        assertThat(survived).containsKey("activity_version");
        run("rebuild", "--data", data.toString());
        assertThat(survived).as("read models, against a replay").isEqualTo(readModels());
    }

    void theLogVerifies() {
        String file = data.resolve("export").toString();
        String key = run("audit", "export", file, "--data", data.toString())
                .replaceFirst("(?s).*Key: ", "")
                .strip();
        assertThat(run("audit", "verify", file, "--key", key)).contains("Verified");
    }

    private record Stored(String id, String batch) {}

    private List<Stored> activities() {
        return db.sql("""
                        select leaf, salt, details from event left join dwelling using (position)
                        where rare_type is null and actor = ? order by position""")
                .param(Traffic.PLATFORM)
                .query((row, index) -> new Stored(
                        ((ActivityEvent) Leaves.read(row.getBytes("leaf")).event()).activityId(),
                        requireNonNull(SealedDetails.from(row), "the dwelling details")
                                .open(Dwelling.class)
                                .registration()))
                .list();
    }

    /** For each table, the number of its rows and a digest of them. */
    private Map<String, String> readModels() {
        Map<String, String> digests = new TreeMap<>();
        for (String table : strings("select tablename from pg_tables where schemaname = 'sdep_read'")) {
            if (!NOT_REPLAYED.contains(table)) {
                digests.put(
                        table,
                        strings("select concat(count(*), ' ', md5(string_agg(t::text, ',' order by t::text)))"
                                        + " from sdep_read." + table + " t")
                                .get(0));
            }
        }
        return digests;
    }

    private List<String> strings(String query) {
        return db.sql(query).query(String.class).list();
    }

    private static String run(String... args) {
        var out = new StringWriter();
        var err = new StringWriter();
        int exitCode = Main.run(Map.of(), new PrintWriter(out), new PrintWriter(err), args);
        assertThat(exitCode).as("%s", err).isZero();
        return out.toString();
    }
}
