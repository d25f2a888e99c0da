package eu.sdep.formats.sheet;

import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.regex.Pattern;

/** Parses one cell of an OpenDocument spreadsheet. It saves both a value and the text that its format makes of it. */
final class OdsCell {
    private static final String OFFICE = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
    private static final String TEXT = "urn:oasis:names:tc:opendocument:xmlns:text:1.0";
    private static final String LIBRE_OFFICE = "urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0";
    private static final Pattern LAST_MINUTE = Pattern.compile("\\d:\\d\\d|(?:23|11) ?[.h] ?59");
    private static final Pattern DIGIT = Pattern.compile("\\d");
    private static final int LONGEST_MASK = 50;
    private static final int MOST_SPACES = 1000;

    private final XmlPart xml;
    private final boolean from1904;
    private final StringBuilder shown = new StringBuilder();
    private int paragraphs;
    private String link = "";

    OdsCell(XmlPart xml, boolean from1904) {
        this.xml = xml;
        this.from1904 = from1904;
    }

    Cell read() {
        String type = xml.attribute(OFFICE, "value-type");
        String value = xml.attribute(
                OFFICE,
                switch (type) {
                    case "string" -> "string-value";
                    case "date" -> "date-value";
                    case "time" -> "time-value";
                    case "boolean" -> "boolean-value";
                    default -> "value";
                });
        boolean error = xml.attribute(LIBRE_OFFICE, "value-type").equals("error");
        String formula = xml.attribute("formula");
        readParagraphs();
        String text = shown.toString();
        if (formula.isEmpty()) {
            return (error ? Cell.error(text) : value(type, value, text)).linkedTo(link);
        }
        // A program that calculates also saves the text that it shows. Older ones save an error as a zero.
        boolean blank = value.isEmpty() || value.equals("0") || value.equals("0.0");
        boolean failed = blank && (paragraphs == 0 || text.startsWith("Err:") || QuotedText.isDamaged(text));
        Cell result = error || failed ? Cell.error(text) : value(type, value, text);
        LinkFormula call = LinkFormula.parse(formula);
        return call == null ? result : call.cell(result);
    }

    private Cell value(String type, String value, String text) {
        if (value.isEmpty()) {
            return Cell.of(text, Cell.Kind.TEXT);
        }
        return switch (type) {
            case "string" -> Cell.of(value, Cell.Kind.TEXT);
            case "date" -> DateCells.ofIso(value, LAST_MINUTE.matcher(text).find());
            case "time" -> time(value);
            case "boolean" -> Cell.ofBoolean(value);
            case "float" -> number(XmlPart.decimal(value), text);
            default -> NumberStyle.PLAIN.cell(XmlPart.decimal(value), from1904);
        };
    }

    private Cell time(String duration) {
        try {
            Duration time = Duration.parse(duration);
            return NumberStyle.TIME.cell((time.getSeconds() + time.getNano() / 1e9) / 86_400, from1904);
        } catch (DateTimeParseException unknownForm) {
            return Cell.ERROR;
        }
    }

    /** The text is taken when it is the whole number under a mask, and not a rounded one. */
    private Cell number(double number, String text) {
        Cell plain = NumberStyle.PLAIN.cell(number, from1904);
        if (text.equals(plain.text()) || text.length() > LONGEST_MASK) {
            return plain;
        }
        Cell masked = NumberStyle.masked(DIGIT.matcher(text).replaceAll("0")).cell(number, from1904);
        return masked.text().equals(text) ? masked : plain;
    }

    /** Comments, pictures and tables within the cell are no part of its text. */
    private void readParagraphs() {
        for (int own = xml.depth(); xml.nextWithin(own); ) {
            if (xml.is("p") || xml.is("h")) {
                shown.append(paragraphs++ == 0 ? "" : "\n");
                readParagraph();
            } else {
                xml.skip();
            }
        }
    }

    private void readParagraph() {
        for (int own = xml.depth(); xml.nextWithin(own, shown); ) {
            if (!xml.isIn(TEXT) || xml.is("note") || xml.is("ruby-text")) {
                xml.skip();
            } else if (xml.is("s")) {
                shown.append(" ".repeat(Math.min(xml.number("c", 1), MOST_SPACES)));
            } else if (xml.is("tab")) {
                shown.append('\t');
            } else if (xml.is("line-break")) {
                shown.append('\n');
            } else if (xml.is("a") && link.isEmpty()) {
                link = xml.attribute("href");
            }
        }
    }
}
