package eu.sdep.query.dossier;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.text.Normalizer;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** Lays text out on A4 pages, from the top down. */
final class PdfPages implements AutoCloseable {
    /** It comes with PDFBox, and has the Latin, Greek and Cyrillic letters of all Member States. */
    private static final String FONT = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

    private static final float MARGIN = 56;
    private static final float WIDTH = PDRectangle.A4.getWidth() - 2 * MARGIN;
    private static final float LABEL_WIDTH = 125;
    private static final float SIZE = 9.5f;
    private static final float LEADING = 1.35f;
    private static final float DAY = 14;
    private static final int LINES_KEPT_TOGETHER = 8;

    private final PDDocument document = new PDDocument();
    private final TrueTypeFont face;
    private final CmapLookup glyphs;
    private final PDType0Font font;
    private PDPageContentStream page;
    private float y;

    PdfPages() throws IOException {
        face = new TTFParser()
                .parse(RandomAccessReadBuffer.createBufferFromStream(
                        requireNonNull(PDDocument.class.getResourceAsStream(FONT))));
        // Ligatures would make the text harder to search.
        face.setEnableGsub(false);
        glyphs = face.getUnicodeCmapLookup();
        font = PDType0Font.load(document, face, true);
        page = nextPage();
    }

    void title(String text) throws IOException {
        lines(wrap(text, 20, WIDTH), MARGIN, 20);
        y -= SIZE;
    }

    void heading(String text) throws IOException {
        keep(SIZE * 9);
        y -= SIZE;
        lines(wrap(text, 13, WIDTH), MARGIN, 13);
        box(MARGIN, y - 4, WIDTH, 0.6f, 0);
        y -= SIZE;
    }

    void text(String text) throws IOException {
        lines(wrap(text, SIZE, WIDTH), MARGIN, SIZE);
        y -= SIZE / 2;
    }

    /** A short label with paragraphs beside it. */
    void fact(String label, String... paragraphs) throws IOException {
        List<String> lines = new ArrayList<>();
        for (String paragraph : paragraphs) {
            lines.addAll(wrap(paragraph, SIZE, WIDTH - LABEL_WIDTH));
        }
        keep(Math.min(lines.size(), LINES_KEPT_TOGETHER) * SIZE * LEADING);
        show(label, MARGIN, y - SIZE * LEADING, SIZE, 0.3f);
        lines(lines, MARGIN + LABEL_WIDTH, SIZE);
        y -= SIZE / 2;
    }

    /** A row for each month. A day is darker with more stays. */
    void calendar(String heading, int year, Map<LocalDate, Integer> stays) throws IOException {
        keep(DAY * (Month.values().length + 6));
        heading(heading);
        for (Month month : Month.values()) {
            y -= DAY;
            show(month.getDisplayName(TextStyle.SHORT, Locale.ENGLISH), MARGIN, y + 4, SIZE, 0);
            LocalDate first = LocalDate.of(year, month, 1);
            for (LocalDate day : first.datesUntil(first.plusMonths(1)).toList()) {
                int count = stays.getOrDefault(day, 0);
                float x = MARGIN + DAY * (day.getDayOfMonth() + 1);
                box(x, y, DAY - 1, DAY - 1, count == 0 ? 0.96f : count == 1 ? 0.65f : 0);
                show(Integer.toString(day.getDayOfMonth()), x + 2.5f, y + 4, 7, count > 1 ? 1 : 0);
            }
        }
        y -= SIZE / 2;
    }

    /** Puts the title and the page's number under each page. */
    byte[] finish(String title) throws IOException {
        page.close();
        for (int index = 0; index < document.getNumberOfPages(); index++) {
            page = new PDPageContentStream(
                    document, document.getPage(index), PDPageContentStream.AppendMode.APPEND, true, true);
            show(title + ", page " + (index + 1) + " of " + document.getNumberOfPages(), MARGIN, MARGIN / 2, 8, 0.3f);
            page.close();
        }
        document.getDocumentInformation().setTitle(title);
        document.getDocumentCatalog().setLanguage("en");
        var bytes = new ByteArrayOutputStream();
        document.save(bytes);
        return bytes.toByteArray();
    }

    @Override
    public void close() throws IOException {
        document.close();
        face.close();
    }

    private PDPageContentStream nextPage() throws IOException {
        var next = new PDPage(PDRectangle.A4);
        document.addPage(next);
        y = PDRectangle.A4.getHeight() - MARGIN;
        return new PDPageContentStream(document, next);
    }

    /** Begins a new page unless this much room is left. */
    private void keep(float height) throws IOException {
        if (y - height < MARGIN) {
            page.close();
            page = nextPage();
        }
    }

    private void lines(List<String> lines, float x, float size) throws IOException {
        for (String line : lines) {
            keep(size * LEADING);
            y -= size * LEADING;
            show(line, x, y, size, 0);
        }
    }

    private void show(String text, float x, float baseline, float size, float grey) throws IOException {
        page.setNonStrokingColor(grey);
        page.beginText();
        page.setFont(font, size);
        page.newLineAtOffset(x, baseline);
        page.showText(text);
        page.endText();
    }

    private void box(float x, float bottom, float width, float height, float grey) throws IOException {
        page.setNonStrokingColor(grey);
        page.addRect(x, bottom, width, height);
        page.fill();
    }

    /** Breaks at spaces, and inside a word only if that is longer than a line. */
    private List<String> wrap(String text, float size, float width) throws IOException {
        List<String> lines = new ArrayList<>();
        for (String paragraph : text.lines().map(this::printable).toList()) {
            int start = 0;
            float used = 0;
            for (int at = 0; at < paragraph.length(); at++) {
                used += size * face.getAdvanceWidth(glyphs.getGlyphId(paragraph.charAt(at))) / face.getUnitsPerEm();
                if (used > width) {
                    int space = paragraph.lastIndexOf(' ', at);
                    lines.add(paragraph.substring(start, space > start ? space : at));
                    start = space > start ? space + 1 : at;
                    at = start - 1;
                    used = 0;
                }
            }
            lines.add(paragraph.substring(start));
        }
        return lines;
    }

    /** A character that the font lacks, or that cannot be seen, is written by its number. Evidence must lose nothing. */
    private String printable(String text) {
        return Normalizer.normalize(text.replace('\t', ' '), Normalizer.Form.NFC)
                .codePoints()
                .mapToObj(code -> Character.isBmpCodePoint(code)
                                && glyphs.getGlyphId(code) != 0
                                && Character.getType(code) != Character.FORMAT
                                && !Character.isISOControl(code)
                        ? Character.toString(code)
                        : "[U+%04X]".formatted(code))
                .collect(joining());
    }
}
