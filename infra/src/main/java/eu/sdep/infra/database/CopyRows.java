package eu.sdep.infra.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.postgresql.core.Oid;

/** Rows in the binary form of PostgreSQL's COPY. Each value must have exactly its column's type. */
public final class CopyRows {
    private static final byte[] SIGNATURE = {'P', 'G', 'C', 'O', 'P', 'Y', '\n', (byte) 0xff, '\r', '\n', 0};
    private static final Instant POSTGRES_EPOCH = Instant.parse("2000-01-01T00:00:00Z");

    private final short columns;
    private ByteBuffer buffer;
    private boolean empty = true;

    public CopyRows(int columns, int expectedBytes) {
        this.columns = (short) columns;
        // The signature is followed by a word of flags and the length of a header extension.
        this.buffer =
                ByteBuffer.allocate(expectedBytes + 32).put(SIGNATURE).putInt(0).putInt(0);
    }

    public CopyRows row() {
        empty = false;
        room(Short.BYTES).putShort(columns);
        return this;
    }

    public CopyRows bigint(long value) {
        field(Long.BYTES).putLong(value);
        return this;
    }

    public CopyRows bigintOrNull(@Nullable Long value) {
        return value == null ? absent() : bigint(value);
    }

    /** As {@code bytea}, eight bytes for each. */
    public CopyRows longs(long[] values) {
        ByteBuffer field = field(values.length * Long.BYTES);
        LongStream.of(values).forEach(field::putLong);
        return this;
    }

    /** Reads what {@link #longs} wrote. */
    public static long[] longsIn(byte[] stored) {
        long[] values = new long[stored.length / Long.BYTES];
        ByteBuffer.wrap(stored).asLongBuffer().get(values);
        return values;
    }

    /** As {@code text[]}. */
    public CopyRows texts(Collection<String> values) {
        List<byte[]> encoded =
                values.stream().map(value -> value.getBytes(UTF_8)).toList();
        // One dimension, no nulls, the type of the elements, their number, and the first index.
        int[] header = {1, 0, Oid.TEXT, encoded.size(), 1};
        ByteBuffer field = field(header.length * Integer.BYTES
                + encoded.stream()
                        .mapToInt(value -> Integer.BYTES + value.length)
                        .sum());
        IntStream.of(header).forEach(field::putInt);
        encoded.forEach(value -> field.putInt(value.length).put(value));
        return this;
    }

    public CopyRows integer(int value) {
        field(Integer.BYTES).putInt(value);
        return this;
    }

    public CopyRows bool(boolean value) {
        field(1).put((byte) (value ? 1 : 0));
        return this;
    }

    public CopyRows uuid(UUID value) {
        field(2 * Long.BYTES).putLong(value.getMostSignificantBits()).putLong(value.getLeastSignificantBits());
        return this;
    }

    public CopyRows timestamp(Instant value) {
        long seconds = value.getEpochSecond() - POSTGRES_EPOCH.getEpochSecond();
        return bigint(seconds * 1_000_000 + value.getNano() / 1000);
    }

    public CopyRows text(@Nullable String value) {
        return value == null ? absent() : bytes(value.getBytes(UTF_8));
    }

    public CopyRows bytes(byte[] value) {
        field(value.length).put(value);
        return this;
    }

    public CopyRows absent() {
        room(Integer.BYTES).putInt(-1);
        return this;
    }

    boolean isEmpty() {
        return empty;
    }

    ByteBuffer finish() {
        return room(Short.BYTES).putShort((short) -1);
    }

    private ByteBuffer field(int length) {
        return room(Integer.BYTES + length).putInt(length);
    }

    private ByteBuffer room(int needed) {
        if (buffer.remaining() < needed) {
            buffer = ByteBuffer.allocate(2 * buffer.capacity() + needed).put(buffer.flip());
        }
        return buffer;
    }
}
