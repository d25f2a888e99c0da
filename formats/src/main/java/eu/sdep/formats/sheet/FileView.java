package eu.sdep.formats.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import org.apache.commons.io.function.Uncheck;

/**
 * Reads the caller's channel from a position of its own, and never closes it. A fault of the disk is thrown unchecked,
 * so that it is not taken for a fault of the file.
 */
final class FileView implements SeekableByteChannel {
    private final SeekableByteChannel file;
    private long position;
    private long bytesRead;
    private long budget = Long.MAX_VALUE;

    FileView(SeekableByteChannel file) {
        this.file = file;
    }

    static InputStream stream(SeekableByteChannel file) {
        return Channels.newInputStream(new FileView(file));
    }

    /** Bounds the reading of a directory of parts, all of which stays in memory. */
    void limitTo(long bytes) {
        budget = bytes;
    }

    @Override
    public int read(ByteBuffer into) {
        if (bytesRead > budget) {
            throw UnreadableSheet.tooLarge("The workbook's list of parts", budget, "bytes");
        }
        if (position >= size()) {
            return -1;
        }
        try {
            int count;
            synchronized (file) {
                count = file.position(position).read(into);
            }
            position += Math.max(count, 0);
            bytesRead += Math.max(count, 0);
            return count;
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    @Override
    public long size() {
        return Uncheck.getAsLong(file::size);
    }

    @Override
    public long position() {
        return position;
    }

    @Override
    public SeekableByteChannel position(long next) throws IOException {
        if (next < 0) {
            throw new IOException("A position before the start of the file");
        }
        position = next;
        return this;
    }

    @Override
    public int write(ByteBuffer from) {
        throw new NonWritableChannelException();
    }

    @Override
    public SeekableByteChannel truncate(long size) {
        throw new NonWritableChannelException();
    }

    @Override
    public boolean isOpen() {
        return file.isOpen();
    }

    @Override
    public void close() {}
}
