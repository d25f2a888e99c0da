package eu.sdep.infra.web;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import org.apache.commons.io.function.IOSupplier;

/** A file too large for memory. It loses its name as soon as it is open, so that a crash leaves nothing behind. */
public final class Spool implements AutoCloseable {
    private final FileChannel channel =
            onDisk(() -> FileChannel.open(Files.createTempFile("sdep-", ".spool"), READ, WRITE, DELETE_ON_CLOSE));

    public void append(byte[] bytes) {
        onDisk(() -> new ByteArrayInputStream(bytes).transferTo(Channels.newOutputStream(channel)));
    }

    public FileChannel channel() {
        return channel;
    }

    public long size() {
        return onDisk(channel::size);
    }

    /** The whole file, outside the heap. */
    public ByteBuffer content() {
        return onDisk(() -> channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size()));
    }

    /** Empties the file first: a mapping would keep its content on the disk until it is collected. */
    @Override
    public void close() {
        try (channel) {
            channel.truncate(0);
        } catch (IOException stillMappedOrClosed) {
            // It is deleted all the same.
        }
    }

    private static <T> T onDisk(IOSupplier<T> work) {
        try {
            return work.get();
        } catch (IOException failure) {
            throw new Refused(Cause.UNAVAILABLE, "The server cannot use its temporary folder; try again later");
        }
    }
}
