package eu.sdep.benchmarks;

import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import tools.jackson.databind.JsonNode;

/** Times queries, one after the other on one connection. */
record Reads(Product product, Callers callers, Load load) {
    private static final String REGISTRY = "/api/registry/v1";
    private static final String PAGE = REGISTRY + "/activities?limit=1000";
    private static final double WARM_UP_SECONDS = 3;
    private static final int REQUESTS = 100;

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

    /** The last page that is full, found by following the cursors. */
    Samples lastPage() {
        String full = PAGE;
        try (Line line = product.connect()) {
            for (String path = PAGE; ; ) {
                JsonNode next = get(line, "authority", path, true).json().required("next");
                if (next.isNull()) {
                    break;
                }
                full = path;
                path = PAGE + "&cursor=" + next.stringValue();
            }
        }
        return asLargestAuthority(full::toString);
    }

    private Samples asLargestAuthority(Supplier<String> path) {
        return time("authority", path);
    }

    private Samples time(String role, Supplier<String> path) {
        try (Line line = product.connect()) {
            DoubleSupplier request = () -> Samples.seconds(() -> get(line, role, path.get(), false));
            for (double spent = 0; spent < WARM_UP_SECONDS; ) {
                spent += request.getAsDouble();
            }
            return Samples.of(REQUESTS, request);
        }
    }

    private Line.Reply get(Line line, String role, String path, boolean keepBody) {
        return line.send("GET " + path, callers.bearer(role, 0), "text/plain", new byte[0], keepBody)
                .expect(200);
    }
}
