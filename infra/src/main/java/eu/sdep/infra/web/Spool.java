package eu.sdep.infra.web;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;

/** A file too large for memory. It loses its name as soon as it is open, so that a crash leaves nothing behind. */
public final class Spool implements AutoCloseable {
    private final FileChannel channel;

    public Spool() {
        try {
            channel = FileChannel.open(
                    Files.createTempFile("sdep-", ".spool"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException failure) {
            throw noRoom();
        }
    }

    public void append(byte[] bytes) {
        try {
            Channels.newOutputStream(channel).write(bytes);
        } catch (IOException failure) {
            throw noRoom();
        }
    }

    public FileChannel channel() {
        return channel;
    }

    public long size() {
        try {
            return channel.size();
        } catch (IOException failure) {
            throw noRoom();
        }
    }

    /** The whole file, outside the heap. */
    public ByteBuffer content() {
        try {
            return channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
        } catch (IOException failure) {
            throw noRoom();
        }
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

    private static Refused noRoom() {
        return new Refused(Cause.UNAVAILABLE, "The server cannot use its temporary folder; try again later");
    }
}
