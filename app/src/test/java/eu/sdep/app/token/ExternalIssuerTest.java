package eu.sdep.app.token;

import static eu.sdep.app.support.ApiClient.FORM;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jwt.JWTClaimsSet;
import eu.sdep.app.support.Answer;
import eu.sdep.app.support.TestServer;
import eu.sdep.app.support.Tokens;
import eu.sdep.app.support.Unique;
import eu.sdep.app.support.Visitor;
import eu.sdep.events.Digest;
import eu.sdep.infra.database.StartupFailure;
import eu.sdep.infra.settings.Settings;
import eu.sdep.infra.token.TokenGrant;
import eu.sdep.infra.web.QueryString;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One server through the life of its issuer: down at the start, then up, then slow, then gone. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ExternalIssuerTest {
    private static final Duration PATIENCE = Duration.ofMinutes(1);
    private static final LoopbackIssuer ISSUER = new LoopbackIssuer();
    private static final TestServer SERVER = TestServer.start(Map.of(
            "SDEP_OIDC_ISSUER",
            ISSUER.url(),
            "SDEP_OIDC_AUDIENCE",
            "entry-point",
            "SDEP_PUBLIC_URL",
            "https://sdep.example"));

    @AfterAll
    static void stop() {
        SERVER.close();
        ISSUER.close();
    }

    @Test
    @Order(1)
    void withoutAnyKeyATokenIsA503UntilTheIssuerIsUp() {
        use(ISSUER.signer.sign(claims())).expectError(503, "service_unavailable");
        assertThat(grant("client_id=a&client_secret=b")
                        .expectError(503, "service_unavailable")
                        .string("/error"))
                .isEqualTo("temporarily_unavailable");

        ISSUER.broken = false;
        await().atMost(PATIENCE).until(() -> use(ISSUER.signer.sign(claims())).status() == 200);
    }

    @Test
    @Order(2)
    void issuerAudienceExpiryAndAlgorithmAreCheckedAndBuiltInTokensRefused() {
        Signer signer = ISSUER.signer;

        Stream.of(
                        signer.sign(claims().issuer(ISSUER.url() + "/other")),
                        signer.sign(claims().audience("account")),
                        signer.sign(claims().audience((String) null)),
                        signer.sign(claims().expirationTime(Signer.in(-1))),
                        signer.sign(claims().expirationTime(null)),
                        signer.sign(claims().notBeforeTime(Signer.in(600))),
                        signer.sign(JWSAlgorithm.RS512, signer.key().getKeyID(), claims()),
                        Signer.unsigned(signer.sign(claims())),
                        Signer.create().forge(signer.sign(claims())),
                        Tokens.withClaims(SERVER, claims -> {}).token())
                .forEach(token -> use(token).expectError(401, "authentication_error"));
    }

    @Test
    @Order(3)
    void aPersonSignsInToTheConsoleByAuthorizationCode() {
        ISSUER.tokenStatus = 200;
        ISSUER.tokenBody = "{\"access_token\":\"" + ISSUER.signer.sign(claims()) + "\"}";
        Answer start = SERVER.anonymous().get("/console/sign-in/external").expect(303);
        QueryString asked =
                QueryString.parse(URI.create(start.header("Location")).getRawQuery());
        String back = "/sign-in/return?code=given&state=" + asked.orEmpty("state");
        assertThat(start.header("Location")).startsWith(ISSUER.url() + "/auth?");
        assertThat(start.header("Set-Cookie")).contains("Secure");
        assertThat(asked.orEmpty("redirect_uri")).isEqualTo("https://sdep.example/console/sign-in/return");

        Visitor stranger = Visitor.from(SERVER.anonymous(), SERVER.anonymous().get("/console/sign-in/external"));
        stranger.get(back).expect(403);
        Visitor person = Visitor.from(
                SERVER.anonymous(),
                Visitor.from(SERVER.anonymous(), start).get(back).expect(303));

        QueryString redeemed = QueryString.parse(ISSUER.lastForm);
        assertThat(redeemed.orEmpty("code")).isEqualTo("given");
        assertThat(Base64.getUrlDecoder().decode(asked.orEmpty("code_challenge")))
                .isEqualTo(Digest.sha256(redeemed.orEmpty("code_verifier").getBytes(UTF_8)));
        assertThat(person.get("/public").text()).contains("Sign out");
        person.post("/sign-in", "clientId=a&secret=b").expect(403);
    }

    @ParameterizedTest
    @Order(3)
    @CsvSource({
        "a+b/c=, a+b/c=, 200, 1",
        "a+b/c=, a%2Bb%2Fc%3D, 200, 1",
        "100%, 100%, 200, 1",
        "100%, 100%25, 200, 1",
        "a b, a+b, 200, 2",
        "a%41, a%41, 200, 2",
        "right, wrong, 401, 1",
        "right, wr%6Fng, 401, 2"
    })
    void aBasicSecretWorksPlainOrFormEncoded(String secret, String sent, int status, int calls) {
        ISSUER.tokenStatus = 200;
        ISSUER.tokenBody = "{\"access_token\":\"t\"}";
        ISSUER.onlySecret = secret;
        ISSUER.tokenRequests.set(0);
        try {
            SERVER.anonymous()
                    .withBasic("a", sent)
                    .post("/api/auth/v1/token", FORM, "")
                    .expect(status);
            assertThat(ISSUER.tokenRequests).hasValue(calls);
        } finally {
            ISSUER.onlySecret = null;
        }
    }

    @Test
    @Order(3)
    void discoveryNamesOurTokenRouteAndTheIssuersKeys() {
        assertThat(SERVER.anonymous()
                        .get("/.well-known/oauth-authorization-server")
                        .string("/token_endpoint"))
                .isEqualTo("https://sdep.example/api/auth/v1/token");
        assertThat(SERVER.anonymous().get("/.well-known/jwks.json").each("/keys", "kid"))
                .containsExactly(ISSUER.signer.key().getKeyID());
    }

    @Test
    @Order(3)
    void theGrantIsPassedOnAndItsOutcomeWordedAsTheContractSays() {
        String token = ISSUER.signer.sign(claims());
        ISSUER.tokenStatus = 200;
        ISSUER.tokenBody = "{\"access_token\":\"" + token + "\",\"expires_in\":120,\"refresh_token\":\"r\"}";

        assertThat(grant("client_id=a&client_secret=b%26scope%3Dc").expect(200).text())
                .isEqualTo("{\"access_token\":\"" + token + "\",\"token_type\":\"Bearer\",\"expires_in\":120}");
        assertThat(ISSUER.lastForm).isEqualTo("grant_type=client_credentials&client_id=a&client_secret=b%26scope%3Dc");
        grant("client_id=a&client_signed_jwt=x.y.z").expect(200);
        assertThat(ISSUER.lastForm).contains("jwt-bearer", "&client_assertion=x.y.z");
        assertThat(SERVER.bean(TokenGrant.class).signIn("a", "b").identity().clientId())
                .isEqualTo("outsider");
        grant("client_id=a").expectError(400, "validation_error");

        for (String nonsense : List.of("<html>", "null", "{}", " ".repeat(2 << 20) + ISSUER.tokenBody)) {
            ISSUER.tokenBody = nonsense;
            grant("client_id=a&client_secret=b").expectError(503, "service_unavailable");
        }
        ISSUER.tokenBody = "{}";
        Map.of(400, 401, 401, 401, 502, 503).forEach((theirs, ours) -> {
            ISSUER.tokenStatus = theirs;
            grant("client_id=a&client_secret=b").expect(ours);
        });
    }

    @Test
    @Order(4)
    void unknownKeyIdsAreA401AndShareFetchesWhileANewKeyIsPickedUp() {
        List<String> tokens =
                Stream.generate(ExternalIssuerTest::withUnknownKey).limit(40).toList();
        int before = ISSUER.keyRequests.get();

        tokens.forEach(token -> use(token).expect(401));
        assertThat(ISSUER.keyRequests.get() - before).isLessThan(tokens.size() / 2);

        String old = ISSUER.signer.sign(claims());
        ISSUER.signer = Signer.create();
        await().atMost(PATIENCE).until(() -> use(ISSUER.signer.sign(claims())).status() == 200);
        use(old).expect(401);
    }

    @Test
    @Order(5)
    void aHangingOrDeadKeyServerHoldsUpNoTokenWhoseKeyIsKnown() {
        String known = ISSUER.signer.sign(claims());
        ISSUER.keysHang = true;
        int before = ISSUER.keyRequests.get();
        CompletableFuture<Void> search = CompletableFuture.runAsync(() -> {
            while (ISSUER.keyRequests.get() == before) {
                use(withUnknownKey()).expect(401);
            }
        });
        await().atMost(PATIENCE).until(() -> ISSUER.keyRequests.get() > before);

        use(known).expect(200);
        assertThat(search).isNotDone();

        ISSUER.close();
        search.join();
        use(ISSUER.signer.sign(claims())).expect(200);
        grant("client_id=a&client_secret=b").expect(503);
    }

    @Test
    void halfASettingOrAnIssuerThatIsNoUrlStopsTheStart() {
        Stream.of(
                        Map.of("SDEP_OIDC_ISSUER", ISSUER.url()),
                        Map.of("SDEP_OIDC_AUDIENCE", "a"),
                        Map.of("SDEP_OIDC_ISSUER", "keycloak:8080", "SDEP_OIDC_AUDIENCE", "a"))
                .forEach(settings -> assertThatThrownBy(() -> Settings.from(settings, Path.of("unused")))
                        .isInstanceOf(StartupFailure.class)
                        .hasMessageContaining("SDEP_OIDC_ISSUER"));
    }

    @Test
    void aWrongSettingOfTheIssuerIsNamedAtStart() {
        Map.of("SDEP_OIDC_ALGORITHMS", "HS256", "SDEP_OIDC_ID_CLAIM", "azp,", "SDEP_OIDC_DISCOVERY_URL", "keycloak")
                .forEach((name, value) -> assertThatThrownBy(() -> Settings.from(
                                Map.of("SDEP_OIDC_ISSUER", ISSUER.url(), "SDEP_OIDC_AUDIENCE", "a", name, value),
                                Path.of("unused")))
                        .isInstanceOf(StartupFailure.class)
                        .hasMessageContaining(name));
    }

    private static String withUnknownKey() {
        return ISSUER.signer.sign(JWSAlgorithm.RS256, Unique.id("kid"), claims());
    }

    private static JWTClaimsSet.Builder claims() {
        return new JWTClaimsSet.Builder()
                .issuer(ISSUER.url())
                .audience(List.of("account", "entry-point"))
                .expirationTime(Signer.in(600))
                .jwtID(Unique.id("token"))
                .claim("client_id", "outsider")
                .claim("realm_access", Map.of("roles", List.of("sdep_str", "sdep_read")));
    }

    private static Answer use(String token) {
        return SERVER.anonymous().withToken(token).get("/api/v0/str/areas/count");
    }

    private static Answer grant(String form) {
        return SERVER.anonymous().post("/api/auth/v1/token", FORM, form);
    }
}
