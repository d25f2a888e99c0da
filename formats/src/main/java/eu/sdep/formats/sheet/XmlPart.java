package eu.sdep.formats.sheet;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.function.Uncheck;
import org.apache.commons.io.input.BoundedInputStream;
import org.jspecify.annotations.Nullable;

/** Walks the elements of one untrusted XML part, in bounded memory. */
final class XmlPart implements AutoCloseable {
    private static final int MOST_BYTES_IN_A_TOKEN = 1 << 20;
    private static final int FEW_ATTRIBUTES = 4;
    private static final int DEEPEST = 64;
    private static final int MOST_NAMES = 5000;
    private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");

    private final InputStream bytes;
    private final XMLStreamReader xml;
    private final boolean dtdIgnored;

    /** The parser keeps every name that it meets. */
    private final Set<String> names = new HashSet<>();

    private long tokenBytes;
    private int depth;

    /** @param unmarked the encoding if there is no byte-order mark */
    XmlPart(InputStream part, Charset unmarked, boolean dtdIgnored) {
        this.dtdIgnored = dtdIgnored;
        bytes = new BufferedInputStream(
                Uncheck.get(BoundedInputStream.builder().setInputStream(part).setAfterRead(this::countTokenBytes)),
                1 << 16);
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Without a DTD these limits count only escapes such as &amp;, and a large sheet has many.
        factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
        try {
            // Decoded here, because the parser prints its own decoding faults.
            bytes.mark(3);
            Charset marked = CharsetDetector.marked(new String(bytes.readNBytes(3), StandardCharsets.ISO_8859_1));
            if (!StandardCharsets.UTF_8.equals(marked)) {
                bytes.reset();
            }
            xml = factory.createXMLStreamReader(
                    new InputStreamReader(bytes, (marked == null ? unmarked : marked).newDecoder()));
        } catch (IOException | XMLStreamException unreadable) {
            throw UnreadableSheet.damagedWorkbook();
        }
    }

    int depth() {
        return depth;
    }

    /** Moves to the next element at any level below the one at {@code parentDepth}; false once that has ended. */
    boolean nextWithin(int parentDepth) {
        return nextWithin(parentDepth, null);
    }

    /** The same, and adds the characters on the way to {@code text}. */
    boolean nextWithin(int parentDepth, @Nullable StringBuilder text) {
        while (depth >= parentDepth) {
            int event = advance();
            if (text != null) {
                if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                    text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
                }
                bounded(text);
            }
            if (event == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
            if (event == XMLStreamConstants.END_DOCUMENT) {
                return false;
            }
        }
        return false;
    }

    boolean is(String name) {
        return xml.getLocalName().equals(name);
    }

    boolean isIn(String namespace) {
        return namespace.equals(xml.getNamespaceURI());
    }

    /** Moves to the end of the current element. */
    void skip() {
        for (int own = depth; depth >= own; ) {
            advance();
        }
    }

    boolean isTrue(String attribute) {
        return attribute(attribute).equals("1") || attribute(attribute).equals("true");
    }

    int number(String attribute, int absent) {
        String text = attribute(attribute);
        return text.isEmpty() ? absent : wholeNumber(text);
    }

    String attribute(String namespace, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(namespace, name), "");
    }

    String attribute(String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    /** The text of the current element, which it reads to its end. */
    String text() {
        StringBuilder text = new StringBuilder();
        for (int own = depth; nextWithin(own, text); ) {
            // The text of inner elements counts too.
        }
        return text.toString();
    }

    /** The whole text of a string item, without its phonetic hints. */
    String richText() {
        StringBuilder text = new StringBuilder();
        for (int own = depth; nextWithin(own); ) {
            if (is("t")) {
                bounded(text.append(unescape(text())));
            } else if (is("rPh")) {
                skip();
            }
        }
        return text.toString();
    }

    static String unescape(String text) {
        return !text.contains("_x")
                ? text
                : ESCAPE.matcher(text)
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
    }

    static int wholeNumber(String text) {
        try {
            int number = Integer.parseInt(text.strip());
            if (number < 0) {
                throw UnreadableSheet.damagedWorkbook();
            }
            return number;
        } catch (NumberFormatException notANumber) {
            throw UnreadableSheet.damagedWorkbook();
        }
    }

    static double decimal(String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException notANumber) {
            throw UnreadableSheet.damagedWorkbook();
        }
    }

    @Override
    public void close() {
        Uncheck.run(bytes::close);
    }

    private static void bounded(StringBuilder text) {
        if (text.length() > SheetLimits.CELL_CHARACTERS) {
            throw UnreadableSheet.tooLarge("A cell", SheetLimits.CELL_CHARACTERS, "characters");
        }
    }

    private int advance() {
        int event;
        try {
            event = xml.hasNext() ? xml.next() : XMLStreamConstants.END_DOCUMENT;
        } catch (XMLStreamException | java.util.MissingResourceException malformed) {
            // For some faults within a DTD, the parser fails while it looks up its own message.
            throw UnreadableSheet.damagedWorkbook();
        }
        tokenBytes = 0;
        switch (event) {
            case XMLStreamConstants.START_ELEMENT -> enter();
            case XMLStreamConstants.END_ELEMENT -> depth--;
            case XMLStreamConstants.PROCESSING_INSTRUCTION -> remember(xml.getPITarget());
            case XMLStreamConstants.DTD -> {
                if (!dtdIgnored) {
                    throw new UnreadableSheet(
                            "damaged-file",
                            "The workbook holds a DTD, which no spreadsheet writes. Save it again as XLSX.");
                }
            }
            default -> {}
        }
        return event;
    }

    private void enter() {
        if (++depth > DEEPEST) {
            throw UnreadableSheet.tooLarge("The workbook's XML", DEEPEST, "levels");
        }
        requireShortValues();
        remember(xml.getPrefix(), xml.getLocalName());
        for (int index = 0; index < xml.getAttributeCount(); index++) {
            remember(xml.getAttributePrefix(index), xml.getAttributeLocalName(index));
        }
        for (int index = 0; index < xml.getNamespaceCount(); index++) {
            remember(xml.getNamespacePrefix(index) + "=" + xml.getNamespaceURI(index));
        }
    }

    /** The parser keeps a buffer for a tag's first attribute, one for its second, and so on. None ever shrinks. */
    private void requireShortValues() {
        int buffers = xml.getAttributeCount() + xml.getNamespaceCount();
        for (int index = 0; buffers > FEW_ATTRIBUTES && index < xml.getAttributeCount(); index++) {
            int share = MOST_BYTES_IN_A_TOKEN / buffers;
            if (xml.getAttributeValue(index).length() > share) {
                throw UnreadableSheet.tooLarge("An attribute in the workbook's XML", share, "characters");
            }
        }
    }

    private void remember(@Nullable String prefix, String name) {
        remember(prefix == null || prefix.isEmpty() ? name : prefix + ":" + name);
    }

    private void remember(String name) {
        if (!names.contains(name) && names.add(name) && names.size() > MOST_NAMES) {
            throw UnreadableSheet.tooLarge("The workbook's XML", MOST_NAMES, "different names");
        }
    }

    /** The parser holds a whole tag or comment before it reports it. */
    private void countTokenBytes(int count) {
        tokenBytes += count;
        if (tokenBytes > MOST_BYTES_IN_A_TOKEN) {
            throw UnreadableSheet.tooLarge("A tag in the workbook's XML", MOST_BYTES_IN_A_TOKEN, "bytes");
        }
    }
}
