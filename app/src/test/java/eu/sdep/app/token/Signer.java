package eu.sdep.app.token;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import eu.sdep.app.support.Unique;
import java.time.Instant;
import java.util.Base64;
import java.util.Date;
import java.util.UUID;

/** Someone with an RSA key of their own: a client, an issuer or a forger. */
public record Signer(RSAKey key) {
    public static Signer create() {
        try {
            return new Signer(new RSAKeyGenerator(2048).keyID(Unique.id("kid")).generate());
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
    }

    /** As a client of the reference writes it. */
    static JWTClaimsSet.Builder assertion(String clientId, String audience) {
        return new JWTClaimsSet.Builder()
                .issuer(clientId)
                .subject(clientId)
                .audience(audience)
                .issueTime(in(0))
                .expirationTime(in(60))
                .jwtID(UUID.randomUUID().toString());
    }

    static Date in(long seconds) {
        return Date.from(Instant.now().plusSeconds(seconds));
    }

    String sign(JWTClaimsSet.Builder claims) {
        return sign(JWSAlgorithm.RS256, key.getKeyID(), claims);
    }

    String sign(JWSAlgorithm algorithm, String kid, JWTClaimsSet.Builder claims) {
        try {
            var jwt = new SignedJWT(new JWSHeader.Builder(algorithm).keyID(kid).build(), claims.build());
            jwt.sign(new RSASSASigner(key));
            return jwt.serialize();
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The token's own header and claims under this key's signature. */
    public String forge(String token) {
        String content = token.substring(0, token.lastIndexOf('.'));
        try {
            return content + "."
                    + new RSASSASigner(key).sign(new JWSHeader(JWSAlgorithm.RS256), content.getBytes(UTF_8));
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
    }

    public static String unsigned(String token) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString("{\"alg\":\"none\"}".getBytes(UTF_8))
                + token.substring(token.indexOf('.'), token.lastIndexOf('.') + 1);
    }

    String publicKeyBase64() {
        try {
            return Base64.getEncoder().encodeToString(key.toPublicKey().getEncoded());
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
    }
}
