package eu.sdep.infra.client;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import eu.sdep.api.error.Refused;
import java.io.IOException;
import java.io.InputStream;
import java.util.Base64;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ClientKeyTest {
    private static final String BOM = Character.toString(0xFEFF);

    @Test
    void oneKeyReadsAlikeHoweverItWasSaved() throws IOException {
        String pem = file("key.pub");
        RSAKey key = read(pem).jwk();
        byte[] der = Base64.getMimeDecoder().decode(file("certificate.crt").replaceAll("-----.*-----", ""));

        assertThat(Stream.of(
                                BOM + pem.replace("\n", "\r\n"),
                                "Our key:\n" + pem.replace("\n", " "),
                                file("certificate.crt"),
                                file("chain.crt"),
                                key.toJSONString(),
                                new JWKSet(key).toString())
                        .map(text -> read(text).jwk()))
                .containsOnly(key);
        assertThat(ClientKey.read((BOM + pem).getBytes(UTF_16LE)).jwk()).isEqualTo(key);
        assertThat(ClientKey.read(der).jwk()).isEqualTo(key);
        assertThat(read(new RSAKey.Builder(key).keyID("theirs").build().toJSONString())
                        .kid())
                .isEqualTo("theirs");
    }

    @Test
    void whatIsNotOneStrongPublicRsaKeyIsRefusedWithTheCause() throws Exception {
        RSAKey weak = new RSAKeyGenerator(1024, true).generate();

        Map.of(
                        pem("PRIVATE KEY", weak.toPrivateKey().getEncoded()),
                        "private key",
                        weak.toJSONString(),
                        "private key",
                        pem("PUBLIC KEY", weak.toPublicKey().getEncoded()),
                        "1024 bits",
                        pem(
                                "PUBLIC KEY",
                                new ECKeyGenerator(Curve.P_256)
                                        .generate()
                                        .toPublicKey()
                                        .getEncoded()),
                        "RSA",
                        file("key.pub").repeat(2),
                        "exactly one",
                        "{\"keys\":[null]}",
                        "not a whole",
                        "ssh-rsa AAAA",
                        "ssh-keygen",
                        "x".repeat(70_000),
                        "larger",
                        "",
                        "not a whole")
                .forEach((text, cause) -> assertThatThrownBy(() -> read(text))
                        .isInstanceOf(Refused.class)
                        .hasMessageContaining(cause));
    }

    @Property(seed = "7523", tries = 100)
    void aFileThatWasCutShortIsRefused(@ForAll @IntRange(max = 99) int percent, @ForAll boolean asJwk)
            throws IOException {
        String whole = asJwk ? read(file("key.pub")).jwk().toJSONString() : file("key.pub");

        assertThatThrownBy(() -> read(whole.substring(0, whole.length() * percent / 100)))
                .isInstanceOf(Refused.class);
    }

    private static ClientKey read(String text) {
        return ClientKey.read(text.getBytes(UTF_8));
    }

    private static String pem(String label, byte[] der) {
        return "-----BEGIN " + label + "-----\n" + Base64.getMimeEncoder().encodeToString(der) + "\n-----END " + label
                + "-----\n";
    }

    private static String file(String name) throws IOException {
        try (InputStream content = ClientKeyTest.class.getResourceAsStream("/client-keys/" + name)) {
            return new String(content.readAllBytes(), UTF_8);
        }
    }
}
