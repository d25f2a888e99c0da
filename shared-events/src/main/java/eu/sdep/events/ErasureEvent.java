package eu.sdep.events;

import java.util.List;
import java.util.stream.LongStream;

/** The erasures form one stream, so that two nodes cannot erase the same details twice. */
public sealed interface ErasureEvent extends Event {
    StreamId STREAM = new StreamId("erasure");

    @Override
    default StreamId stream() {
        return STREAM;
    }

    /** The dwelling details beside the events at these positions are gone. It never says whose they were. */
    record DwellingsErased(ErasureReason reason, List<Span> spans) implements ErasureEvent {
        public DwellingsErased {
            spans = List.copyOf(spans);
        }

        public LongStream positions() {
            return spans.stream().flatMapToLong(span -> LongStream.rangeClosed(span.from(), span.to()));
        }
    }
}
