package eu.sdep.benchmarks;

import java.util.Collection;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.LongAdder;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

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
    private long imported;

    Load(Product product, Callers callers) {
        this.product = product;
        this.callers = callers;
        for (int authority = 0; authority < Stays.AUTHORITIES; authority++) {
            String bearer = callers.bearer("authority", authority);
            String area = Stays.areaId(authority);
            String form = "--b\r\nContent-Disposition: form-data; name=\"areaId\"\r\n\r\n" + area
                    + "\r\n--b\r\nContent-Disposition: form-data; name=\"file\"; filename=\"area.zip\"\r\n\r\nshape\r\n--b--\r\n";
            String rules = "/api/registry/v1/areas/authority-" + authority + "/" + area + "/rules";
            product.send("POST /api/v0/ca/areas", bearer, "multipart/form-data; boundary=b", form)
                    .expect(201);
            product.send("PUT " + rules, bearer, JSON, RULES).expect(200);
        }
    }

    /** Findings are evaluated after a load, not during it. Gives the seconds until all of them are. */
    double settleFindings() {
        return Samples.seconds(() -> {
            Line.Reply reply;
            do {
                reply = asMonitor("/api/registry/v1/findings?limit=1");
            } while (reply.status() == 503);
            reply.expect(200);
        });
    }

    long submissions() {
        return IntStream.range(0, Stays.PLATFORMS).mapToLong(sent::get).sum() + imported;
    }

    long activities() {
        return IntStream.range(0, Stays.PLATFORMS)
                        .mapToLong(sent::get)
                        .map(Stays::distinct)
                        .sum()
                + imported;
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

    /** Rows a second, from the upload of one file until a query shows all its stays. */
    double file(int rows, Upload.Content content) {
        Runnable work = new Upload(product, () -> callers.bearer("platform", 0), "activities").of(rows, content);
        return round(1, connection -> {
            work.run();
            imported += rows;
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
        String checkpoint =
                asMonitor("/api/registry/v1/log/checkpoint").expect(200).body();
        require(
                "the checkpoint's size",
                events,
                Long.parseLong(checkpoint.lines().toList().get(1)));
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
        JsonNode answer = asMonitor("/api/ama/v1/activities/count").expect(200).json();
        return answer.required("count").longValue();
    }

    private Line.Reply asMonitor(String path) {
        return product.get(path, callers.bearer("monitor", 0));
    }

    private static void require(String what, long expected, long found) {
        if (expected != found) {
            throw new IllegalStateException("Expected " + expected + " for " + what + ", but found " + found);
        }
    }
}
