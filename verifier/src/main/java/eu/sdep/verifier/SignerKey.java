package eu.sdep.verifier;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.List;
import java.util.stream.Collectors;

/** Both halves of a log's key. Its stored form is two lines: the verifier key, and the private key as base64 PKCS #8. */
public final class SignerKey {
    private final VerifierKey verifier;
    private final PrivateKey secret;

    private SignerKey(VerifierKey verifier, PrivateKey secret) {
        this.verifier = verifier;
        this.secret = secret;
    }

    public static SignerKey generate(String origin) {
        try {
            KeyPair pair = KeyPairGenerator.getInstance(VerifierKey.ALGORITHM).generateKeyPair();
            return new SignerKey(VerifierKey.of(origin, pair.getPublic()), pair.getPrivate());
        } catch (GeneralSecurityException impossible) {
            throw new IllegalStateException("Java 17 has Ed25519", impossible);
        }
    }

    /** @throws ProofFailure if the text is not what {@link #stored} gives */
    public static SignerKey parse(String stored) {
        List<String> lines = TextForms.asServed(stored, "The key").lines().toList();
        if (lines.size() != 2) {
            throw new ProofFailure("A signing key has two lines: the verifier key, then the private key.");
        }
        try {
            var encoded = new PKCS8EncodedKeySpec(TextForms.fromBase64(lines.get(1), "The private key"));
            var key = new SignerKey(
                    VerifierKey.parse(lines.get(0)),
                    KeyFactory.getInstance(VerifierKey.ALGORITHM).generatePrivate(encoded));
            key.requireMatchingHalves();
            return key;
        } catch (GeneralSecurityException malformed) {
            throw new ProofFailure("The private key is no Ed25519 key in PKCS #8.", malformed);
        }
    }

    private void requireMatchingHalves() {
        try {
            verifier.open(sign(0, Hash.of(Merkle.emptyRoot())));
        } catch (ProofFailure mismatch) {
            throw new ProofFailure("The private key does not belong to the verifier key.", mismatch);
        }
    }

    /** The same key pair for a log of another name. */
    public SignerKey named(String origin) {
        return new SignerKey(verifier.named(origin), secret);
    }

    public String stored() {
        return verifier + "\n" + TextForms.base64(secret.getEncoded()) + "\n";
    }

    public VerifierKey verifier() {
        return verifier;
    }

    /** The signed note. Ed25519 is deterministic, so one tree always gives the same note. */
    public String sign(long size, Hash root) {
        return sign(size, root, List.of());
    }

    /** The same with extension lines after the root, which the signature covers too. */
    public String sign(long size, Hash root, List<String> extensions) {
        String text = new Checkpoint(verifier.name(), size, root).text()
                + extensions.stream().map(line -> line + "\n").collect(Collectors.joining());
        try {
            Signature signature = Signature.getInstance(VerifierKey.ALGORITHM);
            signature.initSign(secret);
            signature.update(text.getBytes(UTF_8));
            return new Note(text, List.of(verifier.line(signature.sign()))).format();
        } catch (GeneralSecurityException impossible) {
            throw new IllegalStateException("Java 17 has Ed25519", impossible);
        }
    }
}
