package eu.sdep.verifier;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A C2SP signed note: a text, an empty line, and a line for each signature. */
record Note(String text, List<Note.Line> signatures) {
    /** Room for the 16 post-quantum signatures that the format asks verifiers to accept. */
    private static final int MAX_LENGTH = 200_000;

    private static final Pattern SIGNATURE_LINE = Pattern.compile("— ([^ +]+) ([^ ]+)");

    /** @param base64 the key's id, then the signature */
    record Line(String keyName, String base64) {}

    static Note parse(String saved) {
        if (saved.length() > MAX_LENGTH) {
            throw new ProofFailure("The checkpoint is longer than " + MAX_LENGTH + " characters.");
        }
        String note = TextForms.asServed(saved, "The checkpoint");
        if (note.chars().anyMatch(unit -> unit < ' ' && unit != '\n')) {
            throw new ProofFailure("The checkpoint holds a control character.");
        }
        int gap = note.lastIndexOf("\n\n");
        if (gap < 0) {
            throw new ProofFailure(
                    "The checkpoint is no signed note: it lacks an empty line and a signature after it.");
        }
        return new Note(
                note.substring(0, gap + 1),
                note.substring(gap + 2).lines().map(Note::line).toList());
    }

    private static Line line(String text) {
        Matcher parts = SIGNATURE_LINE.matcher(text);
        if (!parts.matches()) {
            throw new ProofFailure("A signature line of the checkpoint is not an em dash, a name and a signature."
                    + " Was it saved in another encoding than UTF-8?");
        }
        return new Line(parts.group(1), parts.group(2));
    }

    String format() {
        return signatures.stream()
                .map(line -> "— " + line.keyName() + " " + line.base64() + "\n")
                .collect(Collectors.joining("", text + "\n", ""));
    }
}
