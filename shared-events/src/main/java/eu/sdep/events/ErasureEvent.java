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

    /** The details beside the events at these positions are gone. It never says whose they were. */
    record DwellingsErased(ErasureReason reason, List<Span> spans) implements ErasureEvent {
        public DwellingsErased {
            spans = List.copyOf(spans);
        }

        public LongStream positions() {
            return Span.positions(spans);
        }
    }

    /**
     * An erasure reached the details at these positions, but they were on hold. Only the holder still sees them, and
     * they are erased when the hold is released.
     */
    record DetailsWithheld(ErasureReason reason, List<Span> spans) implements ErasureEvent {
        /** A stream of its own, because one erasure may store both events and an append has one for each stream. */
        public static final StreamId STREAM = new StreamId("withholding");

        public DetailsWithheld {
            spans = List.copyOf(spans);
        }

        @Override
        public StreamId stream() {
            return DetailsWithheld.STREAM;
        }

        public LongStream positions() {
            return Span.positions(spans);
        }
    }
}
