package eu.sdep.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;

/** Repeated measurements of one thing. */
record Samples(List<Double> sorted) {
    Samples {
        sorted = sorted.stream().sorted().toList();
    }

    static Samples of(int count, DoubleSupplier measure) {
        return new Samples(DoubleStream.generate(measure).limit(count).boxed().toList());
    }

    static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    double median() {
        return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }

    double p99() {
        return sorted.get((int) Math.ceil(sorted.size() * 0.99) - 1);
    }

    String asRate() {
        return withSpread("%,.0f", "/s");
    }

    String asSeconds() {
        return withSpread("%.1f", " s");
    }

    private String withSpread(String number, String unit) {
        String spread = sorted.size() == 1 ? "" : " (" + number + " to " + number + ")";
        return String.format(
                Locale.ROOT, number + unit + spread, median(), sorted.get(0), sorted.get(sorted.size() - 1));
    }

    String asLatency() {
        return String.format(Locale.ROOT, "%.1f ms (p99 %.1f)", median() * 1000, p99() * 1000);
    }
}
