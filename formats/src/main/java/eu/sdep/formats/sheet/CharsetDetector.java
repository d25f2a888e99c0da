package eu.sdep.formats.sheet;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Finds the encoding of a text file: by its byte-order mark, else by the option, else by its bytes. */
final class CharsetDetector {
    private CharsetDetector() {}

    /** @param start the first bytes of the file, each as one character */
    static Charset of(SeekableByteChannel file, String start, @Nullable String option) throws IOException {
        Charset marked = marked(start);
        if (marked != null) {
            return marked;
        }
        Charset wide = unmarkedUtf16(start);
        if (option != null) {
            Charset named = Charset.forName(option);
            return wide != null && named.equals(StandardCharsets.UTF_16) ? wide : named;
        }
        if (wide != null) {
            return wide;
        }
        if (start.chars().filter(c -> c < '\t' || (c > '\r' && c < 0x1A)).count() > start.length() / 50 + 1) {
            throw UnreadableSheet.notATable("neither text nor a workbook");
        }
        try (Reader text = strictReader(file, StandardCharsets.UTF_8)) {
            text.transferTo(Writer.nullWriter());
            return StandardCharsets.UTF_8;
        } catch (CharacterCodingException notUtf8) {
            return CodePage.detect(FileView.stream(file));
        }
    }

    static Reader strictReader(SeekableByteChannel file, Charset charset) {
        return new InputStreamReader(FileView.stream(file), charset.newDecoder());
    }

    static @Nullable Charset marked(String start) {
        if (start.startsWith("\377\376\0\0") || start.startsWith("\0\0\376\377")) {
            return Charset.forName("UTF-32");
        }
        if (start.startsWith("\377\376") || start.startsWith("\376\377")) {
            return StandardCharsets.UTF_16;
        }
        return start.startsWith("\357\273\277") ? StandardCharsets.UTF_8 : null;
    }

    /** In UTF-16, half the bytes of Latin text are zero: all at even places, or all at odd ones. */
    private static @Nullable Charset unmarkedUtf16(String start) {
        int[] zeros = new int[2];
        for (int index = 0; index < start.length(); index++) {
            zeros[index % 2] += start.charAt(index) == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) <= start.length() / 8 || Math.min(zeros[0], zeros[1]) > start.length() / 50) {
            return null;
        }
        return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
}
