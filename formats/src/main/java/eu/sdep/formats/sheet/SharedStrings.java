package eu.sdep.formats.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A workbook's table of strings, which for a million rows outgrows the heap. A table of more than a few megabytes goes
 * to a temporary file. That is deleted as soon as it is open, so a crash leaves no personal data behind.
 */
final class SharedStrings implements AutoCloseable {
    private static final int BYTES_IN_MEMORY = 4 << 20;
    private static final int ENDS_IN_A_BLOCK = 1 << 14;

    private final List<int[]> ends = new ArrayList<>();
    private ByteBuffer texts = ByteBuffer.allocate(0);
    private @Nullable FileChannel overflow;
    private int count;
    private int size;

    void load(XmlPart xml) throws IOException {
        var unwritten = new ByteArrayOutputStream();
        while (xml.nextWithin(0)) {
            if (xml.is("si")) {
                unwritten.writeBytes(add(xml.richText()));
            }
            if (unwritten.size() > BYTES_IN_MEMORY) {
                spill(unwritten);
            }
        }
        texts = overflow == null
                ? ByteBuffer.wrap(unwritten.toByteArray())
                : spill(unwritten).map(FileChannel.MapMode.READ_ONLY, 0, size);
    }

    String get(int index) {
        if (index >= count) {
            throw UnreadableSheet.damagedWorkbook();
        }
        int start = index == 0 ? 0 : end(index - 1);
        byte[] bytes = new byte[end(index) - start];
        texts.get(start, bytes);
        return new String(bytes, UTF_8);
    }

    /** Empties the file first: a mapping would keep its content on the disk until it is collected. */
    @Override
    public void close() {
        try (FileChannel file = overflow) {
            if (file != null) {
                file.truncate(0);
            }
        } catch (IOException stillMappedOrClosed) {
            // It is deleted all the same.
        }
    }

    private int end(int index) {
        return ends.get(index / ENDS_IN_A_BLOCK)[index % ENDS_IN_A_BLOCK];
    }

    /** Gives the bytes to store after those of the text before. */
    private byte[] add(String text) {
        // UTF-8 would turn half a surrogate pair into "?". A NUL takes its place, so the caller still sees bad text.
        boolean whole = text.codePoints().noneMatch(point -> Character.getType(point) == Character.SURROGATE);
        byte[] bytes = (whole ? text : "\0").getBytes(UTF_8);
        if (count == SheetLimits.SHARED_STRINGS) {
            throw UnreadableSheet.tooLarge("The workbook", SheetLimits.SHARED_STRINGS, "different texts");
        }
        if (size + bytes.length > SheetLimits.SHARED_BYTES) {
            throw UnreadableSheet.tooLarge("The workbook", SheetLimits.SHARED_BYTES, "bytes of different texts");
        }
        size += bytes.length;
        if (count % ENDS_IN_A_BLOCK == 0) {
            ends.add(new int[ENDS_IN_A_BLOCK]);
        }
        ends.get(count / ENDS_IN_A_BLOCK)[count % ENDS_IN_A_BLOCK] = size;
        count++;
        return bytes;
    }

    private FileChannel spill(ByteArrayOutputStream unwritten) throws IOException {
        if (overflow == null) {
            overflow = FileChannel.open(Files.createTempFile("sdep-strings", null), READ, WRITE, DELETE_ON_CLOSE);
        }
        unwritten.writeTo(Channels.newOutputStream(overflow));
        unwritten.reset();
        return overflow;
    }
}
