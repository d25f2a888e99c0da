package eu.sdep.verifier;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toCollection;

import java.io.BufferedInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;

/**
 * Checks a dossier. Its checkpoint has one more line, with the digest of the list of its files' digests. So the log's key
 * vouches for every file, and each proof also stands by itself.
 */
public final class DossierVerifier {
    public static final String CHECKPOINT = "checkpoint.txt";
    public static final String SUMS = "SHA256SUMS";
    public static final String PROOFS = "proofs/";
    private static final String OTHER_FILES = "The ZIP file holds other files than its own directory lists.";
    private static final int MAX_FILE_BYTES = 64 << 20;
    private static final int MAX_FILES = 100_000;

    private DossierVerifier() {}

    /** A line of the list, as {@code sha256sum} writes it. */
    public static String sum(String name, byte[] content) {
        return HexFormat.of().formatHex(Hash.sha256(content)) + "  " + name;
    }

    /** The line that the checkpoint has for this list. */
    public static String extension(byte[] sums) {
        return "dossier " + Hash.of(Hash.sha256(sums)).base64();
    }

    /**
     * Returns what the dossier holds, as lines for a person.
     *
     * @throws ProofFailure if a file was changed, added or removed, or a proof is false
     */
    public static List<String> verify(File file, VerifierKey key) throws IOException {
        try (var zip = new ZipFile(file)) {
            List<String> lines = verify(zip, key);
            requireSameFromItsStart(file, zip);
            return lines;
        }
    }

    /** Some programs unpack a ZIP file from its start, and so would show files that were put before the genuine ones. */
    private static void requireSameFromItsStart(File file, ZipFile zip) throws IOException {
        try (var stream = new ZipInputStream(new BufferedInputStream(new FileInputStream(file)))) {
            int count = 0;
            for (ZipEntry entry = stream.getNextEntry(); entry != null; entry = stream.getNextEntry()) {
                if (++count > zip.size()
                        || zip.getEntry(entry.getName()) == null
                        || !Arrays.equals(stream.readNBytes(MAX_FILE_BYTES + 1), read(zip, entry.getName()))) {
                    throw new ProofFailure(OTHER_FILES);
                }
            }
            if (count != zip.size()) {
                throw new ProofFailure(OTHER_FILES);
            }
        }
    }

    private static List<String> verify(ZipFile zip, VerifierKey key) throws IOException {
        if (zip.size() > MAX_FILES) {
            throw new ProofFailure("The ZIP file has more than " + MAX_FILES + " files, which no dossier has.");
        }
        String note = new String(read(zip, CHECKPOINT), UTF_8);
        Checkpoint signed = key.open(note);
        byte[] sums = read(zip, SUMS);
        if (Note.parse(note).text().lines().noneMatch(extension(sums)::equals)) {
            throw new ProofFailure("The list " + SUMS + " is not the one that was signed.");
        }
        Set<String> listed = new String(sums, UTF_8).lines().collect(toCollection(HashSet::new));
        Map<String, Integer> proven = new TreeMap<>();
        Set<String> seen = new HashSet<>();
        for (ZipEntry entry : zip.stream().filter(each -> !each.isDirectory()).toList()) {

            String name = entry.getName();
            if (!seen.add(name)) {
                throw new ProofFailure("The dossier has the file " + TextForms.printable(name) + " twice.");
            }
            if (!name.equals(CHECKPOINT) && !name.equals(SUMS)) {
                byte[] content = read(zip, name);
                if (!listed.remove(sum(name, content))) {
                    throw new ProofFailure("The file " + TextForms.printable(name)
                            + " was changed or added after the dossier was signed.");
                }
                if (name.startsWith(PROOFS)) {
                    proven.merge(
                            ReceiptVerifier.prove(content, key).get(0).event().type(), 1, Integer::sum);
                }
            }
        }
        if (!listed.isEmpty()) {
            String missing = Collections.min(listed);
            throw new ProofFailure("The dossier lacks the file "
                    + TextForms.printable(missing.substring(missing.indexOf(' ') + 2)) + ", which was signed.");
        }
        List<String> lines =
                new ArrayList<>(List.of("The log %s, signed at %d events, holds these events of the dossier:"
                        .formatted(signed.origin(), signed.size())));
        proven.forEach((type, count) -> lines.add("  " + TextForms.printable(type) + ": " + count));
        return lines;
    }

    private static byte[] read(ZipFile zip, String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new ProofFailure(
                    "The ZIP file is no dossier: it lacks " + name + " at its top. Give the file as it was fetched.");
        }
        try (InputStream file = zip.getInputStream(entry)) {
            byte[] content = file.readNBytes(MAX_FILE_BYTES + 1);
            if (content.length > MAX_FILE_BYTES) {
                throw new ProofFailure("The file " + TextForms.printable(name)
                        + " is larger than 64 MiB, which no file of a dossier is.");
            }
            return content;
        }
    }
}
