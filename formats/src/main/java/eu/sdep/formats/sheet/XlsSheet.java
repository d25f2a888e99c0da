package eu.sdep.formats.sheet;

import java.nio.ByteBuffer;
import org.apache.poi.hssf.record.ArrayRecord;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.HyperlinkRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.MulRKRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RKRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.SharedFormulaRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.record.TableRecord;
import org.apache.poi.hssf.util.RKUtil;
import org.apache.poi.ss.util.CellRangeAddress;

/** Parses one sheet of an .xls workbook. */
final class XlsSheet {
    private static final int RICH_LABEL = 0xD6;

    /** The bytes of a style and a number, in a run of numbers. */
    private static final int PACKED_NUMBER = 6;

    private final XlsRecords records;
    private final RecordInputStream in;
    private final SharedStrings strings;
    private final NumberStyles styles;
    private final XlsFormulas formulas;
    private final UnorderedCells cells;
    private final StoredSheet sheet;

    XlsSheet(
            XlsRecords records,
            SharedStrings strings,
            NumberStyles styles,
            XlsFormulas formulas,
            UnorderedCells cells,
            StoredSheet sheet) {
        this.records = records;
        this.in = records.fields();
        this.strings = strings;
        this.styles = styles;
        this.formulas = formulas;
        this.cells = cells;
        this.sheet = sheet;
    }

    void read() {
        for (int type = records.next(); type != EOFRecord.sid; ) {
            if (type == FormulaRecord.sid) {
                type = formula();
            } else {
                other(type);
                type = records.next();
            }
        }
        cells.copyTo(sheet);
        if (!formulas.wereCalculated()) {
            sheet.markUncalculated();
        }
    }

    private void other(int type) {
        switch (type) {
            case BOFRecord.sid -> records.skipPart();
            case LabelSSTRecord.sid, LabelRecord.sid, RICH_LABEL, NumberRecord.sid, RKRecord.sid, BoolErrRecord.sid ->
                cells.put(in.readUShort(), in.readUShort(), SavedCell.of(value(type, in.readUShort())));
            case MulRKRecord.sid -> {
                int row = in.readUShort();
                for (int column = in.readUShort(); in.remaining() >= PACKED_NUMBER; column++) {
                    cells.put(row, column, SavedCell.of(value(RKRecord.sid, in.readUShort())));
                }
            }
            case MergeCellsRecord.sid -> {
                for (int left = in.readUShort(); left > 0; left--) {
                    CellRangeAddress range = new CellRangeAddress(in);
                    sheet.ranges().merge(range.getFirstRow() + 1L, range.getLastRow() + 1L, range.getFirstColumn());
                }
            }
            case HyperlinkRecord.sid ->
                sheet.ranges()
                        .link(
                                in.readUShort() + 1L,
                                in.readUShort() + 1L,
                                in.readUShort(),
                                in.readUShort(),
                                XlsLinks.target(records.rest()));
            default -> {}
        }
    }

    private Cell value(int type, int style) {
        return switch (type) {
            case LabelSSTRecord.sid -> strings.cell(in.readInt());
            case NumberRecord.sid -> styles.cell(in.readDouble(), style);
            case RKRecord.sid -> styles.cell(RKUtil.decodeNumber(in.readInt()), style);
            case BoolErrRecord.sid -> {
                ByteBuffer value = records.rest();
                yield value.get(value.limit() - 1) == 0 ? Cell.of(value.get(0) != 0) : XlsFormulas.error(value.get(0));
            }
            default -> Cell.of(records.text(in.readUShort()), Cell.Kind.TEXT);
        };
    }

    /** Also reads the records that belong to the formula, and gives the type of the first one that does not. */
    private int formula() {
        int row = in.readUShort();
        int column = in.readUShort();
        ByteBuffer formula = records.rest();
        String text = null;
        while (true) {
            int type = records.next();
            if (type == StringRecord.sid) {
                text = records.text(in.readUShort());
            } else if (type == SharedFormulaRecord.sid && records.isBiff8()) {
                formulas.share(records.rest());
            } else if (type != SharedFormulaRecord.sid && type != ArrayRecord.sid && type != TableRecord.sid) {
                cells.put(row, column, formulas.cell(formula, text, column, records.isBiff8()));
                return type;
            }
        }
    }
}
