package eu.sdep.formats.sheet;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/**
 * A workbook's table of strings, which for a million rows outgrows the heap. Pages beyond the first few megabytes go to
 * a temporary file. It is deleted as soon as it is open, so a crash leaves no personal data behind.
 */
final class SharedStrings implements AutoCloseable {
    private static final int PAGE = 4096;
    private static final int PAGES_KEPT = 1024;
    private static final int ENDS_IN_A_BLOCK = 1 << 14;

    private final List<int[]> ends = new ArrayList<>();
    private final List<byte[]> firstPages = new ArrayList<>();
    private final byte[][] cache = new byte[PAGES_KEPT][];
    private final int[] cachedPage = new int[PAGES_KEPT];
    private final ByteBuffer filling = ByteBuffer.allocate(PAGE);
    private @Nullable FileChannel overflow;
    private int count;
    private int size;

    void load(XmlPart xml) throws IOException {
        while (xml.nextWithin(0)) {
            if (xml.is("si")) {
                add(xml.richText());
            }
        }
        storePage();
    }

    String get(int index) throws IOException {
        if (index >= count) {
            throw UnreadableSheet.damagedWorkbook();
        }
        int start = index == 0 ? 0 : end(index - 1);
        byte[] bytes = new byte[end(index) - start];
        for (int done = 0; done < bytes.length; ) {
            int at = start + done;
            int length = Math.min(bytes.length - done, PAGE - at % PAGE);
            System.arraycopy(page(at / PAGE), at % PAGE, bytes, done, length);
            done += length;
        }
        return new String(bytes, StandardCharsets.UTF_8);
    }

    @Override
    public void close() {
        if (overflow != null) {
            Uncheck.run(overflow::close);
        }
    }

    private int end(int index) {
        return ends.get(index / ENDS_IN_A_BLOCK)[index % ENDS_IN_A_BLOCK];
    }

    private void add(String text) throws IOException {
        // UTF-8 would turn half a surrogate pair into "?". A NUL takes its place, so the caller still sees bad text.
        boolean whole = text.codePoints().noneMatch(point -> Character.getType(point) == Character.SURROGATE);
        byte[] bytes = (whole ? text : "\0").getBytes(StandardCharsets.UTF_8);
        if (count == SheetLimits.SHARED_STRINGS) {
            throw UnreadableSheet.tooLarge("The workbook", SheetLimits.SHARED_STRINGS, "different texts");
        }
        if (size + bytes.length > SheetLimits.SHARED_BYTES) {
            throw UnreadableSheet.tooLarge("The workbook", SheetLimits.SHARED_BYTES, "bytes of different texts");
        }
        for (int done = 0; done < bytes.length; ) {
            int length = Math.min(bytes.length - done, filling.remaining());
            filling.put(bytes, done, length);
            done += length;
            if (!filling.hasRemaining()) {
                storePage();
            }
        }
        size += bytes.length;
        if (count % ENDS_IN_A_BLOCK == 0) {
            ends.add(new int[ENDS_IN_A_BLOCK]);
        }
        ends.get(count / ENDS_IN_A_BLOCK)[count % ENDS_IN_A_BLOCK] = size;
        count++;
    }

    private void storePage() throws IOException {
        filling.clear();
        if (firstPages.size() < PAGES_KEPT) {
            firstPages.add(filling.array().clone());
            return;
        }
        if (overflow == null) {
            overflow = FileChannel.open(
                    Files.createTempFile("sdep-strings", null),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        }
        while (filling.hasRemaining()) {
            overflow.write(filling);
        }
        filling.clear();
    }

    private byte[] page(int number) throws IOException {
        if (number < PAGES_KEPT) {
            return firstPages.get(number);
        }
        int slot = number % PAGES_KEPT;
        if (cachedPage[slot] != number) {
            ByteBuffer page = ByteBuffer.wrap(cachedPage[slot] == 0 ? new byte[PAGE] : cache[slot]);
            while (page.hasRemaining()) {
                if (requireNonNull(overflow).read(page, (long) (number - PAGES_KEPT) * PAGE + page.position()) < 0) {
                    throw new IOException("The temporary file of strings was cut off");
                }
            }
            cache[slot] = page.array();
            cachedPage[slot] = number;
        }
        return cache[slot];
    }
}
