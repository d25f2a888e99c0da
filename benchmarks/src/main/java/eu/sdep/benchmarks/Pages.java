package eu.sdep.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.List;

/** Times the console's pages that read the register, each beside the slowest API query that gives the same. */
record Pages(Callers callers, Reads reads) {
    private static final String LIST = "/activities?limit=50";
    private static final String YEAR = "/statistics?groupBy=month";
    private static final String STAY = "/platform-0/" + Stays.activityId(0, 0);
    private static final String NUMBER = "registrationNumber=" + URLEncoder.encode(Stays.registration(0), UTF_8);

    private record Page(String name, String role, String path, List<String> queries) {}

    private static final List<Page> ALL = List.of(
            new Page(
                    "overview",
                    "authority",
                    "",
                    List.of(YEAR, "/findings?limit=50", "/activities?limit=1&facets=platformId")),
            new Page(
                    "national overview",
                    "monitor",
                    "",
                    List.of(YEAR, "/findings?limit=50", "/activities?limit=1&facets=platformId")),
            new Page("stays", "authority", "/stays", List.of(LIST)),
            new Page("search", "monitor", "/stays?q=molenstraat", List.of(LIST + "&q=molenstraat")),
            new Page("stay", "platform", "/stays" + STAY, List.of("/activities" + STAY + "/versions")),
            new Page("dwelling", "monitor", "/dwelling?year=2026&" + NUMBER, List.of("/activities?" + NUMBER)),
            new Page("findings", "authority", "/findings", List.of("/findings?limit=50")),
            new Page("statistics", "monitor", "/statistics", List.of(YEAR)),
            new Page("areas", "platform", "/areas", List.of("/areas?limit=50")),
            new Page("log", "auditor", "/log?after=50000", List.of("/events?limit=50&after=50000")));

    /** Rendering is taken to be what a page without a query costs, which is less than any of these. */
    void report(Report report) {
        double rendering = reads.timeWith(callers.cookie("authority"), () -> "/console/areas/new")
                .median();
        for (Page page : ALL) {
            Samples time = reads.timeWith(callers.cookie(page.role()), () -> "/console" + page.path());
            double query = page.queries().stream()
                    .mapToDouble(path -> reads.timeWith(callers.bearer(page.role(), 0), () -> "/api/registry/v1" + path)
                            .median())
                    .max()
                    .orElseThrow();
            report.atMost(
                    "Console: " + page.name(), time.asLatency(), (time.median() - rendering) / query, "queries", 2);
        }
    }
}
