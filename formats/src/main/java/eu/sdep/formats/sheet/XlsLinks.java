package eu.sdep.formats.sheet;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.apache.poi.ss.formula.ptg.ControlPtg;
import org.apache.poi.ss.formula.ptg.FuncVarPtg;
import org.apache.poi.ss.formula.ptg.OperationPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.StringPtg;
import org.apache.poi.util.LittleEndianByteArrayInputStream;
import org.jspecify.annotations.Nullable;

/** The two ways in which an .xls file holds a link. */
final class XlsLinks {
    private static final String URL_MARK =
            new String(HexFormat.of().parseHex("e0c9ea79f9bace118c8200aa004ba90b"), StandardCharsets.ISO_8859_1);
    private static final int OPTIONS = 20;
    private static final int HAS_FRAGMENT = 8;
    private static final int HYPERLINK = 359;

    private XlsLinks() {}

    /**
     * Empty for a link to a file or a cell. POI's own record gives only the fragment of a URL that has one.
     *
     * @param record a link's record, after its range
     */
    static String target(ByteBuffer record) {
        int mark = StandardCharsets.ISO_8859_1
                .decode(record.duplicate())
                .toString()
                .indexOf(URL_MARK);
        if (mark < 0) {
            return "";
        }
        String url = text(record, record.position(mark + URL_MARK.length()).getInt());
        return (record.getInt(OPTIONS) & HAS_FRAGMENT) == 0 ? url : url + "#" + text(record, 2 * record.getInt());
    }

    private static String text(ByteBuffer record, int bytes) {
        String text = StandardCharsets.UTF_16LE
                .decode(record.slice(record.position(), bytes))
                .toString();
        record.position(record.position() + bytes);
        return text.indexOf(0) < 0 ? text : text.substring(0, text.indexOf(0));
    }

    /** @param start where the length of the formula is, with its tokens after it in postfix order */
    static @Nullable LinkFormula formula(ByteBuffer record, int start) {
        int length = record.getChar(start);
        int first = start + Character.BYTES;
        if (length < Integer.BYTES || record.getChar(first + length - Character.BYTES) != HYPERLINK) {
            return null;
        }
        byte[] bytes = new byte[length];
        record.get(first, bytes);
        List<Ptg> tokens = new ArrayList<>();
        for (var in = new LittleEndianByteArrayInputStream(bytes); in.available() > 0; ) {
            tokens.add(Ptg.createPtg(in));
        }
        tokens.removeIf(ControlPtg.class::isInstance);
        int last = tokens.size() - 1;
        if (last < 1 || !(tokens.get(0) instanceof StringPtg url) || !(tokens.get(last) instanceof FuncVarPtg)) {
            return null;
        }
        List<Ptg> label = tokens.subList(1, last);
        if (label.isEmpty()) {
            return new LinkFormula(url.getValue(), url.getValue());
        }
        if (label.size() == 1 && label.get(0) instanceof StringPtg literal) {
            return new LinkFormula(url.getValue(), literal.getValue());
        }
        return standsAlone(label) ? new LinkFormula(url.getValue(), null) : null;
    }

    /** False if the tokens work on the text before them, which then is only the start of the URL. */
    private static boolean standsAlone(List<Ptg> tokens) {
        int values = 0;
        for (Ptg token : tokens) {
            values -= token instanceof OperationPtg operation ? operation.getNumberOfOperands() : 0;
            if (values++ < 0) {
                return false;
            }
        }
        return values == 1;
    }
}
