package eu.sdep.app.jar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import eu.sdep.app.jar.Wire.Link;
import eu.sdep.app.jar.Wire.Moment;
import eu.sdep.app.jar.Wire.Trap;
import eu.sdep.infra.client.ClientRole;
import eu.sdep.infra.client.Clients;
import eu.sdep.infra.database.Database;
import eu.sdep.infra.database.DatabaseLocation;
import eu.sdep.infra.database.Db;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Two nodes under load and under faults. {@code -Dsdep.faults=100} makes it long; {@code -Dsdep.faults.seed} varies it. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It has no signal that pauses a process")
class FaultIT {
    private static final String IMPORTER = "importer";

    @TempDir
    Path data;

    private final Random random = new Random(Long.getLong("sdep.faults.seed", 1));
    private List<Node> nodes;
    private Traffic traffic;
    private JdbcClient db;

    @Test
    void nothingAcknowledgedIsLostWhateverFails() throws Exception {
        try (Database database = Database.open(new DatabaseLocation.Embedded(data), 1);
                var first = new Node(database.address());
                var second = new Node(database.address())) {
            db = JdbcClient.create(database.dataSource());
            nodes = List.of(first, second);
            first.start();
            second.start();
            first.awaitReady();
            second.awaitReady();
            try (var clients = new Traffic(nodes, register(new Clients(new Db(database.dataSource()))))) {
                traffic = clients;
                traffic.start();
                awaitHealth();
                for (Fault fault : Fault.plan(Integer.getInteger("sdep.faults", Fault.SHORT_RUN), random)) {
                    suffer(fault);
                }
                traffic.stop();
                check();
            } catch (Exception | AssertionError failure) {
                for (Node node : nodes) {
                    System.out.println("The log of a node:\n" + node.process().out());
                }
                throw failure;
            }
        }
    }

    private static Map<String, String> register(Clients clients) {
        return Map.of(
                Traffic.AUTHORITY,
                clients.add(Traffic.AUTHORITY, "Town", Set.of(ClientRole.AUTHORITY)),
                Traffic.PLATFORM,
                clients.add(Traffic.PLATFORM, "Site", Set.of(ClientRole.PLATFORM)),
                IMPORTER,
                clients.add(IMPORTER, "Importer", Set.of(ClientRole.PLATFORM)));
    }

    private void check() {
        var aftermath = new Aftermath(data, db, traffic);
        int unheard = aftermath.batchesAreWholeOrAbsentAndNoneAcknowledgedIsAbsent();
        assertThat(traffic.surprises()).isEmpty();
        aftermath.eachMigrationRanOnce();
        aftermath.positionsHaveNoGap();
        nodes.forEach(aftermath::eachIdHasOneCurrentVersionAndItIsTheLast);
        aftermath.theReadModelsEqualAFreshReplay();
        aftermath.theLogVerifies();
        System.out.printf(
                "Of %d batches, %d were acknowledged and %d more were stored%n",
                traffic.sent().size(), traffic.acknowledged().size(), unheard);
    }

    private void suffer(Fault fault) throws Exception {
        traffic.renewTokens();
        var trap = new Trap(fault.moment());
        nodes.forEach(node -> node.wire().set(trap));
        Node anyNode = nodes.get(random.nextInt(2));
        Consumer<Node> jobEnds =
                fault.moment() == Moment.IMPORTING ? traffic.startImport(anyNode, IMPORTER) : survivor -> {};
        Node victim = anyNode;
        List<Link> links = victim.wire().links();
        long start;
        try {
            if (fault.moment() != Moment.ANY_TIME) {
                Link caught = trap.caught().get(SdepProcess.PATIENCE.toSeconds(), TimeUnit.SECONDS);
                victim = nodes.get(nodes.get(0).wire() == caught.wire() ? 0 : 1);
                links = List.of(caught);
            }
            start = System.nanoTime();
            strike(fault.kind(), victim, links);
            // What was held back stays so, as if the node had stopped before it sent it.
            if (EnumSet.of(Fault.Kind.KILL, Fault.Kind.FREEZE, Fault.Kind.SILENCE)
                    .contains(fault.kind())) {
                carryOn(traffic.other(victim), fault, start);
                jobEnds.accept(traffic.other(victim));
            }
        } finally {
            trap.released().complete(null);
        }
        mend(fault.kind(), victim);
        awaitHealth();
        System.out.printf("%s: both nodes work after %.1f s%n", fault, secondsSince(start));
    }

    /** The other node has to get past whatever the victim holds. */
    private void carryOn(Node survivor, Fault fault, long start) {
        assertThat(traffic.writes(survivor))
                .as("the other node's first write after %s", fault)
                .isTrue();
        double wrote = secondsSince(start);
        await().atMost(SdepProcess.PATIENCE).pollDelay(Duration.ZERO).until(() -> traffic.reads(survivor));
        System.out.printf(
                "%s: the other node wrote after %.1f s and read after %.1f s%n", fault, wrote, secondsSince(start));
    }

    private void strike(Fault.Kind kind, Node victim, List<Link> links) throws Exception {
        switch (kind) {
            case KILL -> {
                victim.process().kill();
                links.forEach(Link::cut);
            }
            case PAUSE, FREEZE -> victim.process().signal("STOP");
            case CUT -> links.forEach(Link::cut);
            case SILENCE -> links.forEach(Link::silence);
            case TERMINATE ->
                db.sql("select pg_terminate_backend(pid) from pg_stat_activity where client_port in (:ports)")
                        .param("ports", links.stream().map(Link::clientPort).toList())
                        .query()
                        .listOfRows();
            case CRASH -> PostgresProcesses.in(data).orElseThrow().kill();
        }
    }

    private void mend(Fault.Kind kind, Node victim) throws Exception {
        switch (kind) {
            case KILL -> {
                victim.start();
                victim.awaitReady();
            }
            case PAUSE -> {
                Thread.sleep(random.nextInt(800));
                victim.process().signal("CONT");
            }
            case FREEZE -> victim.process().signal("CONT");
            case CRASH -> {
                // Opening the folder again restarts its server, on the same port.
                Database.open(new DatabaseLocation.Embedded(data), 1).close();
                await().atMost(SdepProcess.PATIENCE)
                        .ignoreExceptions()
                        .until(() -> db.sql("select true").query(Boolean.class).single());
            }
            case CUT, SILENCE, TERMINATE -> {}
        }
    }

    private void awaitHealth() {
        for (Node node : nodes) {
            await().atMost(SdepProcess.PATIENCE)
                    .pollDelay(Duration.ZERO)
                    .until(() -> traffic.writes(node) && traffic.reads(node));
        }
    }

    private static double secondsSince(long start) {
        return (System.nanoTime() - start) / 1e9;
    }
}
