package eu.sdep.infra.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.crypto.RSASSAVerifier;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.util.JSONObjectUtils;
import com.nimbusds.jwt.SignedJWT;
import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PublicKey;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.security.interfaces.RSAPublicKey;
import java.security.spec.InvalidKeySpecException;
import java.security.spec.X509EncodedKeySpec;
import java.text.ParseException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The public key with which a client's assertions are checked. */
public final class ClientKey {
    public static final int MAX_FILE_BYTES = 64 << 10;

    private static final int MIN_BITS = 2048;
    private static final Pattern PEM = Pattern.compile("-----BEGIN ([A-Z0-9 ]+)-----([^-]*)-----END \\1-----");

    private final RSAKey key;

    private ClientKey(RSAKey key) {
        this.key = key;
    }

    /** Reads a PEM public key, a certificate (PEM or DER) or a JWK, alone or as a set of one. */
    public static ClientKey read(byte[] file) {
        if (file.length > MAX_FILE_BYTES) {
            throw refused("is larger than " + MAX_FILE_BYTES + " bytes, so it is not a public key");
        }
        String text = text(file);
        if (text.contains("PRIVATE KEY-----") || text.startsWith("PuTTY-User-Key-File")) {
            throw privateKey();
        }
        if (text.startsWith("ssh-") || text.contains("BEGIN SSH2")) {
            throw refused("is in SSH's format; convert it with 'ssh-keygen -e -m PKCS8 -f FILE'");
        }
        try {
            if (text.startsWith("{")) {
                return fromJwk(text);
            }
            List<MatchResult> blocks = PEM.matcher(text).results().toList();
            return of(blocks.isEmpty() ? certificate(file).getPublicKey() : fromPem(blocks), null);
        } catch (Refused named) {
            throw named;
        } catch (GeneralSecurityException | ParseException | JOSEException | RuntimeException unreadable) {
            // The parsers answer some malformed files with unchecked exceptions.
            throw refused("is not a whole PEM public key, certificate or JWK");
        }
    }

    /** The JWK's own {@code kid}, or else its thumbprint (RFC 7638). */
    public String kid() {
        return key.getKeyID();
    }

    public RSAKey jwk() {
        return key;
    }

    public boolean hasSigned(SignedJWT jwt) {
        try {
            return jwt.verify(new RSASSAVerifier(key));
        } catch (JOSEException unusable) {
            return false;
        }
    }

    static ClientKey stored(String jwk) {
        return read(jwk.getBytes(UTF_8));
    }

    /** Windows tools write a byte order mark, and PowerShell's redirection writes UTF-16. */
    private static String text(byte[] file) {
        boolean wide = file.length > 0 && (file[0] == (byte) 0xFF || file[0] == (byte) 0xFE);
        return new String(file, wide ? StandardCharsets.UTF_16 : UTF_8)
                .replaceFirst("^\\x{FEFF}", "")
                .strip();
    }

    private static ClientKey fromJwk(String text) throws ParseException, JOSEException {
        var json = JSONObjectUtils.parse(text);
        JWK jwk = only(json.containsKey("keys") ? JWKSet.parse(json).getKeys() : List.of(JWK.parse(json)));
        if (jwk.isPrivate()) {
            throw privateKey();
        }
        if (!(jwk instanceof RSAKey rsa)) {
            throw notRsa();
        }
        return of(rsa.toRSAPublicKey(), rsa.getKeyID());
    }

    private static PublicKey fromPem(List<MatchResult> blocks) throws GeneralSecurityException {
        List<PublicKey> keys = new ArrayList<>();
        for (MatchResult block : blocks) {
            byte[] der = Base64.getDecoder().decode(block.group(2).replaceAll("\\s", ""));
            switch (block.group(1)) {
                case "PUBLIC KEY" -> keys.add(rsaKey(der));
                case "CERTIFICATE" -> {
                    X509Certificate certificate = certificate(der);
                    // In a chain, the certificates of authorities are not the client's.
                    if (blocks.size() == 1 || certificate.getBasicConstraints() < 0) {
                        keys.add(certificate.getPublicKey());
                    }
                }
                case "RSA PUBLIC KEY" ->
                    throw refused(
                            "is in PKCS #1 format; convert it with 'openssl rsa -RSAPublicKey_in -pubout -in FILE'");
                default -> throw refused("holds a " + block.group(1) + ", not a public key or certificate");
            }
        }
        return only(keys);
    }

    private static PublicKey rsaKey(byte[] der) throws GeneralSecurityException {
        try {
            return KeyFactory.getInstance("RSA").generatePublic(new X509EncodedKeySpec(der));
        } catch (InvalidKeySpecException otherKind) {
            throw notRsa();
        }
    }

    private static X509Certificate certificate(byte[] der) throws GeneralSecurityException {
        return (X509Certificate)
                CertificateFactory.getInstance("X.509").generateCertificate(new ByteArrayInputStream(der));
    }

    private static ClientKey of(PublicKey key, @Nullable String kid) throws JOSEException {
        if (!(key instanceof RSAPublicKey rsa)) {
            throw notRsa();
        }
        int bits = rsa.getModulus().bitLength();
        if (bits < MIN_BITS) {
            throw refused("holds a key of " + bits + " bits; at least " + MIN_BITS + " are needed");
        }
        var jwk = new RSAKey.Builder(rsa);
        return new ClientKey((kid == null ? jwk.keyIDFromThumbprint() : jwk.keyID(kid)).build());
    }

    private static <T> T only(List<T> keys) {
        if (keys.size() != 1) {
            throw refused("must hold exactly one key of the client, not " + keys.size());
        }
        return keys.get(0);
    }

    private static Refused notRsa() {
        return refused("holds no valid RSA key, which RS256 needs");
    }

    private static Refused privateKey() {
        return refused("holds a private key, which must stay with the client; ask for the public key");
    }

    private static Refused refused(String why) {
        return new Refused(Cause.INVALID, "The key file " + why + ".");
    }
}
