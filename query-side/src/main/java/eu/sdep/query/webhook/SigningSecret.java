package eu.sdep.query.webhook;

import static java.nio.charset.StandardCharsets.UTF_8;

import eu.sdep.infra.database.Secrets;
import java.util.Base64;
import javax.crypto.Mac;
import org.apache.commons.codec.digest.HmacAlgorithms;
import org.apache.commons.codec.digest.HmacUtils;

/** Signs as Standard Webhooks describes for a shared secret. */
record SigningSecret(String text) {
    private static final String PREFIX = "whsec_";

    static SigningSecret generate() {

        return new SigningSecret(PREFIX + Base64.getEncoder().encodeToString(Secrets.generate()));
    }

    String sign(String id, long epochSecond, byte[] body) {
        byte[] key = Base64.getDecoder().decode(text.substring(PREFIX.length()));
        Mac mac = HmacUtils.getInitializedMac(HmacAlgorithms.HMAC_SHA_256, key);
        mac.update((id + "." + epochSecond + ".").getBytes(UTF_8));
        return "v1," + Base64.getEncoder().encodeToString(mac.doFinal(body));
    }

    @Override
    public String toString() {
        return "SigningSecret";
    }
}
