package eu.sdep.app.token;

import static eu.sdep.app.support.ApiClient.FORM;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.crypto.RSASSAVerifier;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jwt.SignedJWT;
import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.Multipart;
import eu.sdep.app.support.TestServer;
import eu.sdep.infra.client.ClientKey;
import eu.sdep.infra.client.ClientRole;
import eu.sdep.infra.client.Clients;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Token requests as OAuth libraries and other HTTP clients send them. */
class OAuthClientsTest {
    private static final String V1 = "/api/auth/v1/token";
    private static final String METADATA = "/.well-known/oauth-authorization-server";
    static final List<String> ROUTES = List.of("/api/v0/auth/token", V1);

    private final TestServer server = TestServer.shared();
    private final ApiClient anonymous = server.anonymous();
    private final ApiClient platform = server.platform();

    @ParameterizedTest
    @FieldSource("ROUTES")
    void basicCredentialsMayBeFormEncoded(String route) {
        String id = escapeAll(platform.id());
        anonymous.withBasic(id, platform.secret()).post(route, FORM, "").expect(200);
        anonymous
                .withBasic(id, escapeAll(platform.secret()))
                .post(route, FORM, "")
                .expect(200);
        anonymous
                .withBasic("other", escapeAll(platform.secret()))
                .post(route, FORM, "client_id=" + platform.id())
                .expect(200);
        for (String wrong : List.of(escapeAll(id), "%", "%00", "%ff", "+")) {
            assertRefusal(anonymous.withBasic(wrong, platform.secret()).post(route, FORM, ""), 401, "invalid_client");
        }
    }

    @ParameterizedTest
    @FieldSource("ROUTES")
    void theFormMayBeMultipart(String route) {
        send(route, withId().field("client_secret", platform.secret())).expect(200);
        send(
                        route,
                        withId().part(
                                        "Content-Disposition: form-data; name=client_secret; filename=secret",
                                        platform.secret().getBytes(UTF_8)))
                .expect(200);
        assertRefusal(send(route, withId().field("client_secret", "wrong")), 401, "invalid_client");
        assertRefusal(send(route, withId().field("padding", "x".repeat(64 << 10))), 413, "invalid_request");
        assertThat(assertRefusal(anonymous.post(route, "multipart/form-data", "--broken"), 400, "invalid_request"))
                .contains("multipart");
        anonymous
                .withBasic(platform.id(), platform.secret())
                .post(route, Multipart.CONTENT_TYPE, "")
                .expect(200);
    }

    @ParameterizedTest
    @FieldSource("ROUTES")
    void onlyTheRefusalsOfATokenRouteHaveAnOAuthError(String route) {
        assertRefusal(anonymous.post(route, FORM, ""), 400, "invalid_request");
        assertRefusal(anonymous.with("Content-Encoding", "br").post(route, FORM, ""), 415, "invalid_request");
        assertThat(anonymous.get("/api/ping").expect(401).json().propertyNames())
                .containsExactly("detail");
    }

    @ParameterizedTest
    @ValueSource(strings = {METADATA, "/.well-known/openid-configuration"})
    void discoveryLeadsToATokenAndToItsKey(String path) throws Exception {
        String origin = "http://" + server.uri().getAuthority();
        Answer metadata = anonymous.get(path).expect(200);

        assertThat(metadata.string("/issuer")).isEqualTo(origin);
        assertThat(metadata.string("/token_endpoint")).isEqualTo(origin + V1);
        assertThat(metadata.at("/token_endpoint_auth_methods_supported")).hasSize(3);
        assertThat(metadata.header("Cache-Control")).contains("no-store");
        JWKSet keys = JWKSet.parse(anonymous
                .get(metadata.string("/jwks_uri").substring(origin.length()))
                .text());
        assertThat(keys.getKeys()).noneMatch(key -> key.isPrivate());
        SignedJWT token = SignedJWT.parse(platform.token());
        assertThat(token.verify(new RSASSAVerifier(
                        keys.getKeyByKeyId(token.getHeader().getKeyID()).toRSAKey())))
                .isTrue();
    }

    @Test
    void theIssuerIsAnAudienceOfSignedJwtsOnlyIfTheOperatorNamedIt() {
        try (TestServer named =
                TestServer.start(Map.of("SDEP_PUBLIC_URL", "https://sdep.example/", "SDEP_V1_SECRETS", "false"))) {
            Answer metadata = named.anonymous().get(METADATA);
            assertThat(metadata.string("/issuer")).isEqualTo("https://sdep.example");
            assertThat(metadata.at("/token_endpoint_auth_methods_supported")).hasToString("[\"private_key_jwt\"]");
            signForIssuer(named).expect(200);
        }
        assertThat(assertRefusal(signForIssuer(server), 401, "invalid_client")).contains("aud must be urn:uuid:");
    }

    private Answer signForIssuer(TestServer target) {
        Signer signer = Signer.create();
        String id = platform.id() + "-keyed";
        target.bean(Clients.class)
                .add(
                        id,
                        "Keyed",
                        Set.of(ClientRole.PLATFORM),
                        ClientKey.read(signer.key().toPublicJWK().toJSONString().getBytes(UTF_8)));
        String jwt = signer.sign(
                Signer.assertion(id, target.anonymous().get(METADATA).string("/issuer")));
        return target.anonymous()
                .send(
                        "POST",
                        V1,
                        Multipart.CONTENT_TYPE,
                        new Multipart()
                                .field("client_id", id)
                                .field("client_signed_jwt", jwt)
                                .bytes());
    }

    private Multipart withId() {
        return new Multipart().field("client_id", platform.id());
    }

    private Answer send(String route, Multipart form) {
        return anonymous.send("POST", route, Multipart.CONTENT_TYPE, form.bytes());
    }

    private static String escapeAll(String text) {
        return HexFormat.of().withPrefix("%").formatHex(text.getBytes(UTF_8));
    }

    /** Gives the description. */
    private static String assertRefusal(Answer answer, int status, String error) {
        assertThat(answer.expect(status).string("/error")).isEqualTo(error);
        assertThat(answer.string("/error_description")).isEqualTo(answer.string("/detail/0/msg"));
        assertThat(answer.header("Cache-Control")).contains("no-store");
        return answer.string("/error_description");
    }
}
