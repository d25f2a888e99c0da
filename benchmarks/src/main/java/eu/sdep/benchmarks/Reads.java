package eu.sdep.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import tools.jackson.databind.JsonNode;

/** Times queries, one after the other on one connection. */
record Reads(Product product, Callers callers, Load load) {
    private static final String REGISTRY = "/api/registry/v1";
    private static final String PAGE = REGISTRY + "/activities?limit=1000";
    private static final double WARM_UP_SECONDS = 1.5;
    private static final int REQUESTS = 100;
    private static final double LEAST_SECONDS = 1;

    enum Read {
        PAGE("A page of 1,000"),
        COUNT("A count"),
        HISTORY("One activity's history"),
        PROOF("An inclusion proof");

        final String label;

        Read(String label) {
            this.label = label;
        }
    }

    Samples time(Read read) {
        long submissions = load.submissions();
        var random = new SplittableRandom(submissions);
        return switch (read) {
            case PAGE -> asLargestAuthority(() -> PAGE);
            case COUNT -> asLargestAuthority(() -> "/api/ca/v1/activities/count");
            case HISTORY ->
                time(
                        "platform",
                        () -> REGISTRY + "/activities/platform-0/"
                                + Stays.activityId(0, random.nextLong(submissions / Stays.PLATFORMS / 20) * 10)
                                + "/versions");
            case PROOF ->
                asLargestAuthority(() -> REGISTRY + "/log/inclusion?size=" + submissions + "&position="
                        + (1 + random.nextLong(submissions)));
        };
    }

    /** A street with a typing error, each time another, over all authorities. */
    Samples search() {
        var random = new SplittableRandom(1);
        return time("monitor", () -> {
            String street = Stays.street(random.nextLong(load.activities() / 10));
            return PAGE + "&q=" + URLEncoder.encode(street.substring(0, 3) + street.substring(4), UTF_8);
        });
    }

    /** Over all authorities. */
    Samples statistics() {
        return time(
                "monitor", () -> REGISTRY + "/statistics?groupBy=month,platformId&monthFrom=2026-01&monthTo=2026-12");
    }

    Samples findings() {
        return asLargestAuthority(() -> REGISTRY + "/findings");
    }

    Samples dwellings(String filter) {
        return asLargestAuthority(() -> REGISTRY + "/dwellings?limit=1000" + filter);
    }

    /** By a platform, because the public may ask only a few times a minute. */
    Samples checks(Supplier<byte[]> body) {
        return timeWith(callers.bearer("platform", 0), () -> "POST " + REGISTRY + "/public/checks", body);
    }

    /** The last page that is full, found by following the cursors. */
    Samples lastPage() {
        String full = PAGE;
        for (String path = PAGE; ; ) {
            JsonNode page = product.get(path, callers.bearer("authority", 0))
                    .expect(200)
                    .json();
            if (page.required("next").isNull()) {
                break;
            }
            full = path;
            path = PAGE + "&cursor=" + page.required("next").stringValue();
        }
        return asLargestAuthority(full::toString);
    }

    private Samples asLargestAuthority(Supplier<String> path) {
        return time("authority", path);
    }

    private Samples time(String role, Supplier<String> path) {
        return timeWith(callers.bearer(role, 0), path);
    }

    Samples timeWith(String header, Supplier<String> path) {
        return timeWith(header, () -> "GET " + path.get(), () -> new byte[0]);
    }

    private Samples timeWith(String header, Supplier<String> route, Supplier<byte[]> body) {
        try (Line line = product.connect()) {
            DoubleSupplier request = () -> {
                byte[] content = body.get();
                return Samples.seconds(() -> line.send(route.get(), header, "application/json", content, false)
                        .expect(200));
            };
            for (double spent = 0; spent < WARM_UP_SECONDS; ) {
                spent += request.getAsDouble();
            }
            List<Double> times = new ArrayList<>();
            for (double spent = 0;
                    spent < LEAST_SECONDS || times.size() < REQUESTS;
                    spent += times.get(times.size() - 1)) {
                times.add(request.getAsDouble());
            }
            return new Samples(times);
        }
    }
}
