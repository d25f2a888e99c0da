package eu.sdep.formats.sheet;

import java.io.InputStream;
import java.io.UnsupportedEncodingException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.ContinueRecord;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.common.UnicodeString;
import org.apache.poi.util.CodePageUtil;

/** The records of an .xls file, one at a time: BIFF8 from Excel 97 on, and BIFF5 before that. */
final class XlsRecords {
    private static final int BIFF5 = 0x500;
    private static final int BIFF8 = 0x600;

    private final RecordInputStream in;
    private final boolean biff8;
    private Charset codePage = Charset.forName("windows-1252");

    /** Begins within the part that describes the whole workbook. */
    XlsRecords(InputStream stream) {
        in = new RecordInputStream(stream);
        int version = next() == BOFRecord.sid ? in.readUShort() & 0xFF00 : 0;
        if (version != BIFF5 && version != BIFF8) {
            throw UnreadableSheet.notATable("a workbook of Excel 4 or older");
        }
        biff8 = version == BIFF8;
    }

    boolean isBiff8() {
        return biff8;
    }

    /** Moves to the next record, and gives its type. */
    int next() {
        in.readRemainder();
        if (!in.hasNextRecord()) {
            throw UnreadableSheet.damagedWorkbook();
        }
        in.nextRecord();
        return in.getSid();
    }

    /** Moves to the end of the part that has just begun, such as a chart. */
    void skipPart() {
        for (int open = 1; open > 0; ) {
            int type = next();
            open += type == BOFRecord.sid ? 1 : type == EOFRecord.sid ? -1 : 0;
        }
    }

    RecordInputStream fields() {
        return in;
    }

    ByteBuffer rest() {
        return ByteBuffer.wrap(in.readRemainder()).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Whether the record goes on, here or in a continuation. */
    boolean hasMore() {
        return in.remaining() > 0 || (in.hasNextRecord() && in.getNextSid() == ContinueRecord.sid);
    }

    void useCodePage(int number) throws UnsupportedEncodingException {
        if (!biff8) {
            codePage = Charset.forName(CodePageUtil.codepageToEncoding(number, true));
        }
    }

    String sharedText() {
        return new UnicodeString(in).getString();
    }

    String text(int length) {
        if (length == 0) {
            return "";
        }
        if (biff8) {
            return (in.readByte() & 1) == 0 ? in.readCompressedUnicode(length) : in.readUnicodeLEString(length);
        }
        byte[] bytes = new byte[length];
        in.readFully(bytes);
        return new String(bytes, codePage);
    }
}
