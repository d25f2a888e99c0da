package eu.sdep.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import eu.sdep.benchmarks.Options.Stage;
import eu.sdep.benchmarks.Reads.Read;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;

/** One run, from an empty data folder to its table of ratios. */
public final class Benchmark {
    private static final int ROUNDS = 5;
    private static final int STARTS = 3;
    private static final int OVERLOAD_CONNECTIONS = 180;

    private final Options options;
    private final Product product;
    private final Load load;
    private final Reads reads;
    private final Floors floors;
    private final Pages pages;
    private final Report report = new Report(new PrintStream(System.out, true, UTF_8));
    private final int size;

    private Benchmark(Options options, Product product) {
        this.options = options;
        this.product = product;
        this.size = options.size();
        var callers = new Callers(product);
        this.load = new Load(product, callers);
        this.reads = new Reads(product, callers, load);
        this.pages = new Pages(callers, reads);
        this.floors = new Floors(product);
    }

    public static void main(String[] arguments) throws IOException {
        Options options = Options.parse(arguments);
        // The database runs as another user when we are root, and must be able to reach its folder.
        Path folder = Files.createDirectory(
                Path.of(System.getProperty("java.io.tmpdir"), "sdep-benchmark-" + UUID.randomUUID()));
        try (var product = new Product(options.jar(), folder, options.javaOptions())) {
            product.start();
            Optional<Samples> emptyStart = options.has(Stage.START)
                    ? Optional.of(Samples.of(STARTS, product::secondsToRestart))
                    : Optional.empty();
            new Benchmark(options, product).run(emptyStart);
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
            }
        }
    }

    private void run(Optional<Samples> emptyStart) {
        load.bulk(Load.V1_BULK, size / 20);
        load.fillTo(size / 10);
        load.settleFindings();
        Map<Read, Samples> small = readAll();
        load.fillTo(size * 3L / 10);
        load.settleFindings();

        Samples floorA = floors.copied(ROUNDS, size / 10);
        report.fact("Floor A: rows by `COPY`", floorA.asRate());
        Samples halfway = bulk(floorA);
        load.fillTo(size);
        report.fact(
                "Evaluating the findings of the last " + amount(size * 7L / 10) + " stays, afterwards",
                Samples.of(1, load::settleFindings).asSeconds());
        disk();
        compare(small, readAll());
        if (options.has(Stage.PAGES)) {
            pages.report(report);
        }
        if (options.has(Stage.SINGLES)) {
            singles();
        }
        if (options.has(Stage.OVERLOAD)) {
            report.fact(
                    "Overload: " + OVERLOAD_CONNECTIONS + " batches at once",
                    load.overload(OVERLOAD_CONNECTIONS) + " tries refused with `Retry-After`; each batch stored once");
        }
        if (options.has(Stage.REBUILD)) {
            load.settleFindings();
            Samples rate = Samples.of(1, () -> load.submissions() / Samples.seconds(() -> product.run("rebuild")));
            report.atLeast("Rebuild of all read models", rate.asRate(), rate.median() / floorA.median(), "A", 1 / 4.0);
        }
        if (emptyStart.isPresent()) {
            load.settleFindings();
            start(emptyStart.get());
        }
        if (options.has(Stage.REGISTER)) {
            register();
        }
        if (options.has(Stage.FILES)) {
            files();
        }
        if (options.has(Stage.LARGE)) {
            load.fillTo(size * 5L);
            Samples large = Samples.of(ROUNDS, () -> load.bulk(Load.V0_BULK, size / 20));
            report.atLeast(
                    "Bulk v0 with " + amount(size * 5L) + " stored",
                    large.asRate(),
                    large.median() / halfway.median(),
                    "of bulk v0",
                    0.7);
        }
        load.checkCounts();
        report.fact(
                "Counts checked, with a 512 MB heap throughout",
                amount(load.submissions()) + " submissions, " + amount(load.activities()) + " activities");
    }

    /** The faces take turns, so both are measured around half the size. Gives v0's rates. */
    private Samples bulk(Samples floor) {
        List<Double> v0 = new ArrayList<>();
        List<Double> v1 = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            v0.add(load.bulk(Load.V0_BULK, size / 20));
            v1.add(load.bulk(Load.V1_BULK, size / 20));
        }
        bulk("Bulk v0", new Samples(v0), floor);
        bulk("Bulk v1", new Samples(v1), floor);
        return new Samples(v0);
    }

    private void bulk(String work, Samples rates, Samples floor) {
        report.atLeast(
                work + ", around " + amount(size / 2) + " stored",
                rates.asRate(),
                rates.median() / floor.median(),
                "A",
                1 / 6.0);
    }

    private void singles() {
        Samples floorB = floors.inserted(ROUNDS, size / 50);
        report.fact("Floor B: single inserts, 32 clients", floorB.asRate());
        Collection<Double> seconds = new ConcurrentLinkedQueue<>();
        load.singles(size / 10, seconds);
        seconds.clear();
        Samples rates = Samples.of(ROUNDS, () -> load.singles(size / 100, seconds));
        var latency = new Samples(List.copyOf(seconds));
        report.atLeast(
                "Single submissions, 32 connections", rates.asRate(), rates.median() / floorB.median(), "B", 0.3);
        report.atMost("Their latency", latency.asLatency(), latency.p99() / latency.median(), "p99 to median", 5);
    }

    private void disk() {
        long bytes = product.sql(
                "select sum(pg_total_relation_size(format('%I.%I', schemaname, tablename))) from pg_tables where schemaname like 'sdep%'");
        report.atMost(
                "Disk, with indexes and read models",
                amount(bytes >> 20) + " MiB",
                bytes / 1000.0 / load.submissions(),
                "kB a submission",
                1.6);
    }

    private Map<Read, Samples> readAll() {
        Map<Read, Samples> times = new EnumMap<>(Read.class);
        if (options.has(Stage.READS)) {
            // Or autovacuum would do it during the larger measurement only.
            product.sql("vacuum analyze");
            product.sql("checkpoint");
            Arrays.stream(Read.values()).forEach(read -> times.put(read, reads.time(read)));
        }
        return times;
    }

    private void compare(Map<Read, Samples> small, Map<Read, Samples> large) {
        large.forEach((read, time) -> {
            Samples before = requireNonNull(small.get(read));
            report.atMost(
                    read.label + " at " + amount(size),
                    time.asLatency() + "; " + before.asLatency() + " at " + amount(size / 10),
                    time.median() / before.median(),
                    "times",
                    1.5);
        });
        Samples page = large.get(Read.PAGE);
        if (page != null) {
            Samples last = reads.lastPage();
            report.atMost(
                    "The last page by cursor", last.asLatency(), last.median() / page.median(), "of the first", 1.1);
            answer("A search with a typing error", reads.search(), page);
            answer("A year's statistics", reads.statistics(), page);
            answer("A page of 100 findings", reads.findings(), page);
        }
    }

    private void register() {
        var register = new Register(product, reads.callers(), size);
        report.fact(
                "Importing " + amount(size) + " registrations from one CSV file",
                Samples.of(1, register::secondsToImport).asSeconds());
        report.fact(
                "Evaluating their dwellings, afterwards",
                Samples.of(1, load::settleFindings).asSeconds());
        product.sql("vacuum analyze");
        product.sql("checkpoint");
        Samples page = reads.time(Read.PAGE);
        answer("A page of 1,000 dwellings", reads.dwellings(""), page);
        answer("The same for one year and area", reads.dwellings("&year=2026&areaId=" + Stays.areaId(0)), page);
        answer("A check of 1,000 numbers", reads.checks(() -> register.checks(false)), page);
        answer("The same with addresses", reads.checks(() -> register.checks(true)), page);
    }

    /** Bulk is measured before and after the CSV file, because the log grows meanwhile. */
    private void files() {
        DoubleSupplier bulk = () -> load.bulk(Load.V1_BULK, size / 10);
        double before = settled(bulk);
        double csv = settled(() -> load.file(size, new StayFiles(0, size)::writeCsv));
        var json = new Samples(List.of(before, settled(bulk)));
        double xlsx = settled(() -> load.file(size, new StayFiles(1, size)::writeXlsx));
        report.fact("Bulk v1, before and after the CSV file", json.asRate());
        report.atLeast(
                "Importing " + amount(size) + " stays from CSV",
                new Samples(List.of(csv)).asRate(),
                csv / json.median(),
                "of bulk v1",
                0.7);
        report.atLeast("The same from XLSX", new Samples(List.of(xlsx)).asRate(), xlsx / csv, "of CSV", 0.5);
    }

    private double settled(DoubleSupplier rate) {
        load.settleFindings();
        return rate.getAsDouble();
    }

    private void answer(String work, Samples time, Samples page) {
        report.atMost(work, time.asLatency(), time.median() / page.median(), "pages", 5);
    }

    private void start(Samples empty) {
        Samples full = Samples.of(STARTS, product::secondsToRestart);
        report.atMost(
                "Start to ready",
                full.asSeconds() + "; empty " + empty.asSeconds(),
                full.median() / empty.median(),
                "times",
                1.5);
    }

    private static String amount(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }
}
