package eu.sdep.infra.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import eu.sdep.api.input.UploadForm;
import eu.sdep.api.sheet.SheetOptions;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.io.function.IOFunction;
import org.apache.tomcat.util.http.fileupload.FileItemIterator;
import org.apache.tomcat.util.http.fileupload.FileItemStream;
import org.apache.tomcat.util.http.fileupload.FileUpload;
import org.apache.tomcat.util.http.fileupload.InvalidFileNameException;
import org.apache.tomcat.util.http.fileupload.servlet.ServletRequestContext;
import org.springframework.http.MediaType;

/** Reads a {@code multipart/form-data} body as it arrives. */
public final class Uploads {
    static final String MALFORMED = "The body is not well-formed multipart/form-data";
    private static final int MAX_PARTS = 100;
    private static final int SPOOL_STEP = 256 << 10;
    private static final int MAX_FIELD_BYTES = 64 << 10;

    /** The one field that lists thousands of things. A character of it takes at most three bytes. */
    private static final String UNITS = "units";

    private static final int MAX_UNITS_BYTES = 3 * (SheetOptions.LONGEST_UNITS + 1);
    private static final int MAX_PART_HEADER_BYTES = 8 << 10;

    private Uploads() {}

    /** A body of another type is a form without parts. A file that is too large is cut off and marked. */
    public static UploadForm read(HttpServletRequest request, long maxRequestBytes, int maxFileBytes) {
        return read(request, maxRequestBytes, part -> {
            byte[] content = part.openStream().readNBytes(maxFileBytes + 1);
            return new UploadForm.FilePart(filename(part), ByteBuffer.wrap(content), content.length > maxFileBytes);
        });
    }

    /** For a file too large for memory: its content goes to the spool, and the form has only its name. */
    public static UploadForm spool(HttpServletRequest request, long maxRequestBytes, Spool spool) {
        Bodies.admitFile(request);
        return read(request, maxRequestBytes, part -> {
            if (spool.size() > 0) {
                throw UploadForm.refusal("file", "send one file at a time");
            }
            InputStream content = part.openStream();
            for (byte[] bytes = content.readNBytes(SPOOL_STEP);
                    bytes.length > 0;
                    bytes = content.readNBytes(SPOOL_STEP)) {
                spool.append(bytes);
            }
            return new UploadForm.FilePart(filename(part), ByteBuffer.allocate(0), false);
        });
    }

    public static boolean isMultipart(HttpServletRequest request) {
        String type = request.getContentType();
        return type != null && type.toLowerCase(Locale.ROOT).startsWith(MediaType.MULTIPART_FORM_DATA_VALUE);
    }

    private static UploadForm read(
            HttpServletRequest request, long maxRequestBytes, IOFunction<FileItemStream, UploadForm.FilePart> taker) {
        if (!isMultipart(request)) {
            return new UploadForm(Map.of(), null);
        }
        InputStream body = Bodies.open(request, maxRequestBytes);
        try {
            UploadForm form = read(parts(request, body), taker);
            // The checksum of a compressed body comes after the last part.
            body.transferTo(OutputStream.nullOutputStream());
            return form;
        } catch (IOException | IllegalArgumentException | IllegalStateException malformed) {
            throw new Refused(Cause.INVALID, MALFORMED);
        }
    }

    private static UploadForm read(FileItemIterator parts, IOFunction<FileItemStream, UploadForm.FilePart> taker)
            throws IOException {
        Map<String, String> fields = new HashMap<>();
        UploadForm.FilePart file = null;
        for (int count = 1; parts.hasNext(); count++) {
            if (count > MAX_PARTS) {
                throw new Refused(Cause.INVALID, "The form has more than " + MAX_PARTS + " parts");
            }
            FileItemStream part = parts.next();
            if (part.isFormField()) {
                // What is cut off here is far beyond every field's limit, so the field is refused later.
                int most = UNITS.equals(part.getFieldName()) ? MAX_UNITS_BYTES : MAX_FIELD_BYTES;
                fields.put(part.getFieldName(), new String(part.openStream().readNBytes(most), UTF_8));
            } else if ("file".equals(part.getFieldName())) {
                file = taker.apply(part);
            }
        }
        return new UploadForm(fields, file);
    }

    static FileItemIterator parts(HttpServletRequest request, InputStream body) throws IOException {
        var upload = new FileUpload();
        upload.setHeaderEncoding(UTF_8.name());
        upload.setPartHeaderSizeMax(MAX_PART_HEADER_BYTES);
        return upload.getItemIterator(new ServletRequestContext(request) {
            @Override
            public InputStream getInputStream() {
                return body;
            }
        });
    }

    private static String filename(FileItemStream part) {
        try {
            // The parser leaves the escapes of a quoted name in place.
            return requireNonNullElse(part.getName(), "").replaceAll("\\\\([\"\\\\])", "$1");
        } catch (InvalidFileNameException holdsNul) {
            return holdsNul.getName();
        }
    }
}
