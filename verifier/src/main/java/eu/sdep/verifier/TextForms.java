package eu.sdep.verifier;

import java.util.Base64;

/** Base64 and saved text, as keys, notes and receipts use them. */
public final class TextForms {
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private TextForms() {}

    static String base64(byte[] bytes) {
        return Base64.getEncoder().encodeToString(bytes);
    }

    /** @param what begins the sentence of a failure */
    static byte[] fromBase64(String text, String what) {
        try {
            return Base64.getDecoder().decode(text);
        } catch (IllegalArgumentException malformed) {
            throw new ProofFailure(what + " is not base64.", malformed);
        }
    }

    /** Undoes what editors and shells do to a saved text: a byte-order mark, CRLF, and white space around it. */
    static String asServed(String saved, String what) {
        if (saved.indexOf('\0') >= 0) {
            throw new ProofFailure(what + " holds zero bytes, as UTF-16 does. Save it as UTF-8.");
        }
        String text = saved.startsWith(BYTE_ORDER_MARK) ? saved.substring(1) : saved;
        return text.replace("\r\n", "\n").strip();
    }

    /** Escapes control characters, so that text from a file cannot control the terminal. */
    public static String printable(String text) {
        var shown = new StringBuilder();
        text.chars().forEach(unit -> {
            boolean hidden = Character.isISOControl(unit) || Character.getType(unit) == Character.FORMAT;
            shown.append(hidden ? "\\u%04x".formatted(unit) : String.valueOf((char) unit));
        });
        return shown.toString();
    }
}
