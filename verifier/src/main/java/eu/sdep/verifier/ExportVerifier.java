package eu.sdep.verifier;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Verifies an export in one pass, with nothing but the log's key. */
public final class ExportVerifier {
    private static final Pattern HEADER = Pattern.compile("\uFEFF?" + ExportFormat.NAME + " ([0-9]{1,9}) (.*)");
    private static final Pattern SIZE = Pattern.compile("[0-9]{1,18}");
    private static final int CHECKPOINT_LINES = 3;
    private static final int MAX_NOTE_LINE_BYTES = 1024;

    private final Lines lines;
    private final VerifierKey key;
    private final Frontier tree = new Frontier();
    private final Replay replay = new Replay();

    private ExportVerifier(InputStream export, VerifierKey key) {
        this.lines = new Lines(export);
        this.key = key;
    }

    private record SignedText(Checkpoint checkpoint, List<String> extensions) {}

    /**
     * Returns what the export holds, as lines for a person.
     *
     * @param since a checkpoint that the log must begin with; the caller has verified its signature
     * @throws ProofFailure with the first fault and its place
     */
    public static List<String> verify(
            InputStream export, VerifierKey key, @Nullable Checkpoint since, Progress progress) throws IOException {
        return new ExportVerifier(export, key).read(since, progress);
    }

    private List<String> read(@Nullable Checkpoint since, Progress progress) throws IOException {
        long size = readHeader();
        var waypoints = new Waypoints(size);
        byte[] rootThen = tree.root();
        while (tree.size() < size) {
            readEvent(size);
            waypoints.pass(tree);
            if (since != null && since.size() == tree.size()) {
                rootThen = tree.root();
            }
            progress.reached(tree.size(), size);
        }
        Checkpoint signed = readSignatures(waypoints);
        if (since != null) {
            requireGrowth(since, Hash.of(rootThen));
        }
        return replay.summary(signed);
    }

    private long readHeader() throws IOException {
        String first = new String(lines.next(), UTF_8);
        Matcher header = HEADER.matcher(first);
        if (!header.matches()) {
            throw new ProofFailure(whyNoExport(first));
        }
        if (Integer.parseInt(header.group(1)) != ExportFormat.REVISION) {
            throw new ProofFailure("This release cannot read revision " + header.group(1) + " of the export format.");
        }
        if (!SIZE.matcher(header.group(2)).matches()) {
            throw new ProofFailure("The first line must end with the number of events.");
        }
        return Long.parseLong(header.group(2));
    }

    private static String whyNoExport(String firstLine) {
        if (firstLine.isEmpty()) {
            return "The file is empty.";
        }
        if (firstLine.startsWith("\u001f\uFFFD") || firstLine.startsWith("PK\u0003\u0004")) {
            return "The file is compressed. Unpack it first.";
        }
        if (firstLine.replace("\0", "").contains(ExportFormat.NAME) && firstLine.contains("\0")) {
            return "The export was saved as UTF-16 or UTF-32. Use the file as it was written, in UTF-8.";
        }
        if (firstLine.contains("\r")) {
            return "The file's lines end with CR alone. An export's end with LF or CRLF.";
        }
        return "The file is no export and no receipt: it begins with neither '" + ExportFormat.NAME + "' nor '{'.";
    }

    private void readEvent(long size) throws IOException {
        long position = tree.size() + 1;
        byte[] line = lines.next();
        if (line.length == 0) {
            throw new ProofFailure("The export is cut off before position " + position + " of " + size + ".");
        }
        if (!isEvent(line)) {
            throw new String(line, UTF_8).equals(key.name())
                    ? ProofFailure.missing(position, size)
                    : new ProofFailure("Line " + lines.number() + " should hold the event at position " + position
                            + ", but is not a hash, a space and an event.");
        }
        byte[] leaf = Arrays.copyOfRange(line, ExportFormat.HASH_LENGTH + 1, line.length);
        byte[] hash = Merkle.leafHash(leaf);
        if (!Hash.of(hash).base64().equals(new String(line, 0, ExportFormat.HASH_LENGTH, UTF_8))) {
            throw new ProofFailure(
                    ProofFailure.changedWithin(position, position) + " or cut off: line " + lines.number()
                            + " does not match its hash"
                            + (isUtf8(leaf) ? "." : ", and is not UTF-8. Was it saved in another encoding?"));
        }
        StoredEvent event;
        try {
            event = StoredEvent.read(leaf);
        } catch (ProofFailure malformed) {
            throw ProofFailure.unreadable(position, malformed);
        }
        ProofFailure.requirePosition(position, event.position());
        replay.apply(event);
        tree.add(hash);
    }

    private static boolean isUtf8(byte[] text) {
        return Arrays.equals(text, new String(text, UTF_8).getBytes(UTF_8));
    }

    private static boolean isEvent(byte[] line) {
        return line.length > ExportFormat.HASH_LENGTH + 1
                && line[ExportFormat.HASH_LENGTH - 1] == '='
                && line[ExportFormat.HASH_LENGTH] == ' ';
    }

    private Checkpoint readSignatures(Waypoints waypoints) throws IOException {
        SignedText withWaypoints = readNote();
        Checkpoint signed = readNote().checkpoint();
        if (lines.next().length > 0) {
            throw new ProofFailure("Line " + lines.number() + " follows the checkpoint, which ends an export.");
        }
        if (!signed.equals(withWaypoints.checkpoint())) {
            throw new ProofFailure("The export's waypoints and its checkpoint are of different exports.");
        }
        if (signed.size() > tree.size()) {
            throw ProofFailure.missing(tree.size() + 1, signed.size());
        }
        if (signed.size() < tree.size()) {
            throw new ProofFailure("The events from position " + (signed.size() + 1) + " on are not signed.");
        }
        waypoints.requireSameAs(withWaypoints.extensions());
        if (!signed.root().equals(Hash.of(tree.root()))) {
            throw new ProofFailure("The events do not have the root that the checkpoint gives.");
        }
        return signed;
    }

    private SignedText readNote() throws IOException {
        List<String> text = new ArrayList<>();
        while (text.size() <= CHECKPOINT_LINES + Waypoints.MOST) {
            byte[] bytes = lines.next();
            if (bytes.length == 0) {
                throw new ProofFailure("The export ends without a whole signed checkpoint: it was cut off, or saved"
                        + " in another encoding than UTF-8.");
            }
            if (isEvent(bytes)) {
                throw new ProofFailure("Line " + lines.number() + " holds an event after position " + tree.size()
                        + ", where the export says that the log ends.");
            }
            if (bytes.length > MAX_NOTE_LINE_BYTES) {
                break;
            }
            String line = new String(bytes, UTF_8);
            // No line of a checkpoint's text has a space, and a signature has two.
            if (line.contains(" ")) {
                Checkpoint checkpoint = key.open(String.join("\n", text) + "\n\n" + line + "\n");
                return new SignedText(checkpoint, text.subList(CHECKPOINT_LINES, text.size()));
            }
            text.add(line);
        }
        throw new ProofFailure("Line " + lines.number() + " is no part of a signed checkpoint.");
    }

    private void requireGrowth(Checkpoint since, Hash rootThen) {
        if (since.size() > tree.size()) {
            throw new ProofFailure(
                    "The export ends at position " + tree.size() + ", but the given checkpoint was signed at "
                            + since.size() + " events: the export is older than it, or events were removed.");
        }
        if (!since.root().equals(rootThen)) {
            throw new ProofFailure("History was rewritten. " + ProofFailure.changedWithin(1, since.size())
                    + " since the given checkpoint, and the log's key signed both histories.");
        }
    }
}
