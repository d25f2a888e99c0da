package eu.sdep.events;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;

/** Positions that follow each other, both ends included. */
public record Span(long from, long to) {
    /** The fewest spans that hold exactly these positions. */
    public static List<Span> covering(LongStream positions) {
        List<Span> spans = new ArrayList<>();
        positions.sorted().distinct().forEachOrdered(position -> {
            int last = spans.size() - 1;
            if (last >= 0 && spans.get(last).to == position - 1) {
                spans.set(last, new Span(spans.get(last).from, position));
            } else {
                spans.add(new Span(position, position));
            }
        });
        return spans;
    }

    static LongStream positions(List<Span> spans) {
        return spans.stream().flatMapToLong(span -> LongStream.rangeClosed(span.from(), span.to()));
    }
}
