package eu.sdep.verifier;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** The lines of a file as bytes, bounded in length, without white space at their end and without the empty ones. */
final class Lines {
    private final InputStream in;
    private final byte[] buffer = new byte[1 << 16];
    private int start;
    private int end;
    private long number;

    Lines(InputStream in) {
        this.in = in;
    }

    /** Of the line that was read last, counted from 1. */
    long number() {
        return number;
    }

    /** Empty at the end of the file. */
    byte[] next() throws IOException {
        while (hasMore()) {
            byte[] line = readLine();
            int length = line.length;
            while (length > 0 && (line[length - 1] == '\r' || line[length - 1] == ' ' || line[length - 1] == '\t')) {
                length--;
            }
            if (length > 0) {
                return length == line.length ? line : Arrays.copyOf(line, length);
            }
        }
        return new byte[0];
    }

    private byte[] readLine() throws IOException {
        number++;
        var line = new ByteArrayOutputStream();
        while (hasMore()) {
            int stop = start;
            while (stop < end && buffer[stop] != '\n') {
                stop++;
            }
            if (line.size() + stop - start > ExportFormat.MAX_LINE_BYTES) {
                throw new ProofFailure("Line " + number + " is longer than 16 MiB, which no line of an export is.");
            }
            line.write(buffer, start, stop - start);
            start = stop;
            if (stop < end) {
                start++;
                break;
            }
        }
        return line.toByteArray();
    }

    private boolean hasMore() throws IOException {
        if (start == end) {
            start = 0;
            end = Math.max(0, in.read(buffer));
        }
        return start < end;
    }
}
