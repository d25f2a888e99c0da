package eu.sdep.formats.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;

/**
 * Numbers and texts that may outgrow the heap. Past a megabyte they go to a temporary file. That is deleted as soon as
 * it is open, so a crash leaves no personal data behind.
 */
final class Scratch implements AutoCloseable {
    private static final int BYTES_IN_MEMORY = 1 << 20;

    private final long most;
    private ByteBuffer unwritten = ByteBuffer.allocate(1 << 10);
    private ByteBuffer mapped = ByteBuffer.allocate(0);
    private @Nullable FileChannel file;
    private int size;
    private boolean closed;

    Scratch(long fileSize) {
        most = Math.min(SheetLimits.STORED_BYTES, SheetLimits.mostInflated(fileSize));
    }

    int size() {
        return size;
    }

    void putByte(int value) {
        room(1).put((byte) value);
    }

    void putInt(int value) {
        room(Integer.BYTES).putInt(value);
    }

    void putText(String text) {
        // UTF-8 would turn half a surrogate pair into "?". A NUL takes its place, so the caller still sees bad text.
        byte[] bytes = (isWhole(text) ? text : "\0").getBytes(UTF_8);
        room(Integer.BYTES + bytes.length).putInt(bytes.length).put(bytes);
    }

    static String text(ByteBuffer from) {
        byte[] bytes = new byte[from.getInt()];
        from.get(bytes);
        return new String(bytes, UTF_8);
    }

    /** All that was put so far, with a position of its own. */
    ByteBuffer read() {
        if (closed) {
            throw new IllegalStateException("The workbook is closed");
        }
        if (file == null) {
            return unwritten.duplicate().flip();
        }
        try {
            if (mapped.capacity() < size) {
                mapped = spill().map(FileChannel.MapMode.READ_ONLY, 0, size);
            }
            return mapped.duplicate();
        } catch (IOException diskFault) {
            throw new UncheckedIOException(diskFault);
        }
    }

    /** Empties the file first: a mapping would keep its content on the disk until it is collected. */
    @Override
    public void close() {
        closed = true;
        try (FileChannel open = file) {
            if (open != null) {
                open.truncate(0);
            }
        } catch (IOException stillMappedOrClosed) {
            // It is deleted all the same.
        }
    }

    private static boolean isWhole(String text) {
        for (int index = 0; index < text.length(); index++) {
            if (Character.isSurrogate(text.charAt(index))) {
                return UTF_8.newEncoder().canEncode(text);
            }
        }
        return true;
    }

    private ByteBuffer room(int bytes) {
        if ((long) size + bytes > most) {
            throw UnreadableSheet.tooLarge("The workbook", most, "bytes in its cells");
        }
        if (unwritten.remaining() < bytes && unwritten.position() + bytes > BYTES_IN_MEMORY) {
            spill();
        }
        if (unwritten.remaining() < bytes) {
            unwritten = ByteBuffer.allocate(2 * (unwritten.position() + bytes)).put(unwritten.flip());
        }
        size += bytes;
        return unwritten;
    }

    private FileChannel spill() {
        try {
            if (file == null) {
                file = FileChannel.open(Files.createTempFile("sdep-cells", null), READ, WRITE, DELETE_ON_CLOSE);
            }
            for (unwritten.flip(); unwritten.hasRemaining(); ) {
                file.write(unwritten);
            }
            // A pass may still be reading the old buffer.
            unwritten = ByteBuffer.allocate(unwritten.capacity());
            return file;
        } catch (IOException diskFault) {
            throw new UncheckedIOException(diskFault);
        }
    }
}
