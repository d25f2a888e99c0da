package eu.sdep.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Collection;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.LongAdder;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;

/** Submits stays. A round ends when all of them are acknowledged and a query shows them. */
final class Load {
    static final String V0_BULK = "POST /api/v0/str/activities/bulk";
    static final String V1_BULK = "POST /api/str/v1/activities/bulk";

    private static final String JSON = "application/json";
    private static final String RULES = "{\"maxNightsPerYear\":45,\"maxGuests\":4}";
    private static final int BATCH = 1000;
    private static final int SINGLE_CONNECTIONS = 32;

    private final Product product;
    private final Callers callers;
    private final AtomicLongArray sent = new AtomicLongArray(Stays.PLATFORMS);
    private final LongAdder refusals = new LongAdder();

    Load(Product product, Callers callers) {
        this.product = product;
        this.callers = callers;
        try (Line line = product.connect()) {
            for (int authority = 0; authority < Stays.AUTHORITIES; authority++) {
                String form = "--b\r\nContent-Disposition: form-data; name=\"areaId\"\r\n\r\n" + Stays.areaId(authority)
                        + "\r\n--b\r\nContent-Disposition: form-data; name=\"file\"; filename=\"area.zip\"\r\n\r\nshape\r\n--b--\r\n";
                line.send(
                                "POST /api/v0/ca/areas",
                                callers.bearer("authority", authority),
                                "multipart/form-data; boundary=b",
                                form.getBytes(UTF_8),
                                false)
                        .expect(201);
                line.send(
                                "PUT /api/registry/v1/areas/authority-" + authority + "/" + Stays.areaId(authority)
                                        + "/rules",
                                callers.bearer("authority", authority),
                                JSON,
                                RULES.getBytes(UTF_8),
                                false)
                        .expect(200);
            }
        }
    }

    /** Findings are judged after a load, not during it. Gives the seconds until all of them are. */
    double settleFindings() {
        return Samples.seconds(() -> {
            for (int status = 503; status == 503; ) {
                try (Line line = product.connect()) {
                    Line.Reply reply = line.send(
                            "GET /api/registry/v1/findings?limit=1",
                            callers.bearer("monitor", 0),
                            JSON,
                            new byte[0],
                            false);
                    status = reply.status() == 503 ? 503 : reply.expect(200).status();
                }
            }
        });
    }

    long submissions() {
        return IntStream.range(0, Stays.PLATFORMS).mapToLong(sent::get).sum();
    }

    long activities() {
        return IntStream.range(0, Stays.PLATFORMS)
                .mapToLong(sent::get)
                .map(Stays::distinct)
                .sum();
    }

    /** Submissions a second, from one connection for each platform. */
    double bulk(String route, long count) {
        long batchesEach = (count + Stays.PLATFORMS * BATCH - 1) / (Stays.PLATFORMS * BATCH);
        return round(Stays.PLATFORMS, platform -> {
            try (Line line = product.connect()) {
                for (long batch = 0; batch < batchesEach; batch++) {
                    untilStored(line, route, platform, Stays.batch(platform, sent.getAndAdd(platform, BATCH), BATCH));
                }
            }
        });
    }

    void fillTo(long activities) {
        while (activities() < activities) {
            bulk(V0_BULK, activities - activities());
        }
    }

    /** Submissions a second, from one platform. Each request's seconds are added to the latencies. */
    double singles(int count, Collection<Double> latencies) {
        return round(SINGLE_CONNECTIONS, connection -> {
            try (Line line = product.connect()) {
                for (int request = 0; request < count / SINGLE_CONNECTIONS; request++) {
                    byte[] stay = Stays.single(0, sent.getAndIncrement(0));
                    latencies.add(Samples.seconds(() -> untilStored(line, "POST /api/v0/str/activities", 0, stay)));
                }
            }
        });
    }

    /** Sends a batch on each of very many connections at once, and gives how many tries were refused. */
    long overload(int connections) {
        refusals.reset();
        var ready = new CyclicBarrier(connections);
        round(connections, connection -> {
            int platform = connection % Stays.PLATFORMS;
            byte[] batch = Stays.batch(platform, sent.getAndAdd(platform, BATCH), BATCH);
            ready.await();
            try (Line line = product.connect()) {
                untilStored(line, V0_BULK, platform, batch);
            }
        });
        return refusals.sum();
    }

    /** Fails unless the log holds each acknowledged submission once, without a gap, and the tree covers it. */
    void checkCounts() {
        require("current activities", activities(), count());
        require(
                "stored submissions",
                submissions(),
                product.sql("select count(*) from sdep.event where rare_type is null"));
        long events = product.sql("select count(*) from sdep.event");
        require("the last position", events, product.sql("select max(position) from sdep.event"));
        require(
                "the checkpoint's size",
                events,
                Long.parseLong(get("/api/registry/v1/log/checkpoint")
                        .body()
                        .lines()
                        .toList()
                        .get(1)));
    }

    private double round(int connections, Crowd.Member member) {
        long before = submissions();
        double seconds = Samples.seconds(() -> {
            Crowd.run(connections, member);
            require("current activities", activities(), count());
        });
        return (submissions() - before) / seconds;
    }

    /** A refusal may close its connection, so each retry takes a new one. */
    private void untilStored(Line line, String route, int platform, byte[] body) {
        Line.Reply reply = line.send(route, callers.bearer("platform", platform), JSON, body, false);
        while ((reply.status() == 429 || reply.status() == 503) && reply.retryAfter() > 0) {
            refusals.increment();
            LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(reply.retryAfter()));
            try (Line again = product.connect()) {
                reply = again.send(route, callers.bearer("platform", platform), JSON, body, false);
            }
        }
        reply.expect(201);
    }

    private long count() {
        return get("/api/ama/v1/activities/count").json().required("count").longValue();
    }

    private Line.Reply get(String path) {
        try (Line line = product.connect()) {
            return line.send("GET " + path, callers.bearer("monitor", 0), JSON, new byte[0], true)
                    .expect(200);
        }
    }

    private static void require(String what, long expected, long found) {
        if (expected != found) {
            throw new IllegalStateException("Expected " + expected + " for " + what + ", but found " + found);
        }
    }
}
