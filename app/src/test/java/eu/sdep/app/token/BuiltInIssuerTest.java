package eu.sdep.app.token;

import static eu.sdep.app.support.ApiClient.FORM;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import eu.sdep.app.cli.Main;
import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.AtOnce;
import eu.sdep.app.support.Multipart;
import eu.sdep.app.support.Squares;
import eu.sdep.app.support.TestDatabase;
import eu.sdep.app.support.TestServer;
import eu.sdep.app.support.Unique;
import eu.sdep.app.support.Visitor;
import eu.sdep.infra.client.ClientKey;
import eu.sdep.infra.client.ClientRole;
import eu.sdep.infra.client.Clients;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.token.Assertions;
import eu.sdep.infra.token.SigningKeys;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Two nodes on one database, managed through the command line. The second takes no secrets on v1. */
class BuiltInIssuerTest {
    private static final String TOKEN = "/api/auth/v1/token";
    private static final String PING = "/api/v0/ping";
    private static final String TYPE = "client_assertion_type=urn:ietf:params:oauth:client-assertion-type:jwt-bearer";
    private static final Signer CLIENT = Signer.create();
    private static final Signer OTHER = Signer.create();
    private static final Map<String, String> DATABASE = TestDatabase.freshSettings();
    private static final TestServer FIRST = TestServer.start(DATABASE);
    private static final TestServer SECOND = TestServer.start(with("SDEP_V1_SECRETS", "false"));

    private final String id = Unique.id("platform");
    private String audience;

    @TempDir
    Path folder;

    @BeforeEach
    void register() {
        FIRST.bean(Clients.class)
                .add(
                        id,
                        "A platform",
                        Set.of(ClientRole.PLATFORM),
                        ClientKey.read(CLIENT.key().toPublicJWK().toJSONString().getBytes(UTF_8)));
        audience = FIRST.bean(Assertions.class).audience();
    }

    @AfterAll
    static void stop() {
        SECOND.close();
        FIRST.close();
    }

    @Test
    void whatClientAddPrintsIsEnoughToSignIn() throws Exception {
        JsonNode printed = json(run(
                DATABASE,
                "client",
                "add",
                "keyed",
                "--name",
                "Keyed",
                "--role",
                "platform",
                "--public-key",
                pem(CLIENT)));
        String jwt = CLIENT.sign(
                JWSAlgorithm.RS256,
                printed.get("kid").stringValue(),
                Signer.assertion("keyed", printed.get("audience").stringValue()));

        assertThat(printed.propertyNames()).containsExactly("clientId", "kid", "audience");
        String token = post(FIRST, "client_id=keyed&client_signed_jwt=" + jwt)
                .expect(200)
                .string("/access_token");
        SECOND.anonymous().withToken(token).get("/api/v0/str/areas/count").expect(200);
    }

    @Test
    void rotatingReplacesAKeyOrASecret() throws Exception {
        JsonNode printed = json(
                run(with("SDEP_ASSERTION_AUDIENCE", "urn:chosen"), "client", "rotate", id, "--public-key", pem(OTHER)));

        assertThat(printed.get("audience").stringValue()).isEqualTo("urn:chosen");
        send(FIRST, CLIENT.sign(claims())).expect(401);
        send(FIRST, OTHER.sign(claims())).expect(200);
        String secret = FIRST.bean(Clients.class).rotate(id);
        send(FIRST, OTHER.sign(claims())).expect(401);
        post(FIRST, "client_id=" + id + "&client_secret=" + secret).expect(200);
    }

    @Test
    void anAssertionWorksOnceAcrossAllNodesUntilItIsLongExpired() {
        String jwt = CLIENT.sign(claims());

        assertThat(AtOnce.run(
                        6, index -> send(index % 2 == 0 ? FIRST : SECOND, jwt).status()))
                .containsExactlyInAnyOrder(200, 401, 401, 401, 401, 401);
        FIRST.bean(Assertions.class).forgetExpired();
        assertThat(send(FIRST, jwt).expect(401).text()).contains("used before");

        FIRST.bean(Db.class).execute("update used_assertion set expires_at = now() - interval '1 hour'");
        FIRST.bean(Assertions.class).forgetExpired();
        assertThat(rows("used_assertion")).isZero();
    }

    @Test
    void theStandardNamesWorkAndNeedNoClientId() {
        post(FIRST, TYPE + "&client_assertion=" + CLIENT.sign(claims())).expect(200);
        post(FIRST, TYPE + "&client_id=other&client_assertion=" + CLIENT.sign(claims()))
                .expect(401);
    }

    @Test
    void aWrongAssertionIsRefusedWithItsCause() {
        Map.ofEntries(
                        Map.entry(OTHER.sign(claims()), "signature"),
                        Map.entry(Signer.unsigned(CLIENT.sign(claims())), "RS256"),
                        Map.entry(CLIENT.sign(JWSAlgorithm.RS512, "kid", claims()), "RS256"),
                        Map.entry("bnVsbA.bnVsbA.AA", "RS256"),
                        Map.entry(CLIENT.sign(claims().issuer("other")), "iss and sub"),
                        Map.entry(CLIENT.sign(claims().subject("other")), "iss and sub"),
                        Map.entry(CLIENT.sign(claims().audience(FIRST.uri() + TOKEN)), "aud must"),
                        Map.entry(CLIENT.sign(claims().expirationTime(null)), "exp is missing"),
                        Map.entry(CLIENT.sign(claims().expirationTime(Signer.in(-60))), "has passed"),
                        Map.entry(CLIENT.sign(claims().expirationTime(Signer.in(7200))), "at most"),
                        Map.entry(CLIENT.sign(claims().notBeforeTime(Signer.in(600))), "future"),
                        Map.entry(CLIENT.sign(claims().jwtID(null)), "jti is missing"))
                .forEach((jwt, cause) -> assertThat(send(FIRST, jwt)
                                .expectError(401, "authentication_error")
                                .text())
                        .contains(cause));
    }

    @Test
    void incompleteOrMixedCredentialsAreA400() {
        String jwt = CLIENT.sign(claims());

        Stream.of(
                        "",
                        "client_id=" + id,
                        "client_secret=x",
                        "client_signed_jwt=" + jwt,
                        "client_id=" + id + "&client_assertion=" + jwt,
                        "client_id=" + id + "&client_secret=x&client_signed_jwt=" + jwt)
                .forEach(form -> post(FIRST, form).expectError(400, "validation_error"));
        FIRST.anonymous()
                .post("/api/v0/auth/token", FORM, "client_id=" + id + "&client_signed_jwt=" + jwt)
                .expect(400);
    }

    @Test
    void secretsCanBeTurnedOffOnV1Alone() {
        ApiClient client = SECOND.platform();

        post(SECOND, "client_id=" + client.id() + "&client_secret=" + client.secret())
                .expectError(400, "validation_error");
    }

    @Test
    void aRemovedClientsTokenStopsOnEveryNodeAndAddingItAgainDoesNotReviveIt() {
        ApiClient client = FIRST.platform();
        Visitor visitor = Visitor.signedIn(SECOND, client);
        ApiClient elsewhere = SECOND.anonymous().withToken(client.token());
        visitor.get("/stays").expect(200);
        client.get(PING).expect(200);
        elsewhere.get(PING).expect(200);

        FIRST.bean(Clients.class).remove(client.id());
        FIRST.bean(Clients.class).add(client.id(), "Again", Set.of(ClientRole.PLATFORM));

        elsewhere.get(PING).expect(401);
        client.get(PING).expect(401);
        visitor.get("/stays").expect(303);
    }

    @Test
    void aTokenOrASignInFromBeforeARenameWritesTheNewNameOnEveryNode() {
        ApiClient authority = FIRST.authority();
        ApiClient elsewhere = SECOND.anonymous().withToken(authority.token());
        Visitor visitor = Visitor.signedIn(SECOND, authority);
        String party = ApiClient.REGISTRY + "/authorities/" + authority.id();
        elsewhere.upload(Multipart.area("before")).expect(201);

        run(DATABASE, "client", "rename", authority.id(), "--name", "New Council");
        elsewhere.upload(Multipart.area("by-old-token")).expect(201);
        authority.signedIn().upload(Multipart.area("by-new-token")).expect(201);
        visitor.post(
                        "/areas",
                        "areaId=by-sign-in&filename=square.zip&content="
                                + Base64.getUrlEncoder().withoutPadding().encodeToString(Squares.zip(5, 52)))
                .expect(303);
        authority.upload(Multipart.area("by-old-token")).expect(201);

        assertThat(authority.get(party + "/versions").expect(200).each("/items", "competentAuthorityName"))
                .containsExactly("Name of " + authority.id(), "New Council");
    }

    @Test
    void afterRotationTheOldKeyVerifiesUntilItsTimeIsUpAndIsThenDropped() throws Exception {
        String old = FIRST.platform().token();
        String oldAndUnused = FIRST.platform().token();

        String printed = run(DATABASE, "key", "rotate");
        String fresh = FIRST.platform().token();
        FIRST.bean(SigningKeys.class).dropExpired();

        assertThat(printed).contains(kid(fresh), kid(SECOND.platform().token())).doesNotContain(kid(old));
        SECOND.anonymous().withToken(old).get(PING).expect(200);
        SECOND.anonymous().withToken(fresh).get(PING).expect(200);

        FIRST.bean(Db.class).execute("update signing_key set expires_at = expires_at - interval '6 minutes'");
        SECOND.anonymous().withToken(oldAndUnused).get(PING).expect(401);
        FIRST.bean(SigningKeys.class).dropExpired();
        assertThat(rows("signing_key")).isOne();
    }

    private JWTClaimsSet.Builder claims() {
        return Signer.assertion(id, audience);
    }

    private Answer send(TestServer node, String jwt) {
        return post(node, "client_id=" + id + "&client_signed_jwt=" + jwt);
    }

    private String pem(Signer signer) throws Exception {
        return Files.writeString(
                        folder.resolve("key.pem"),
                        "-----BEGIN PUBLIC KEY-----\n" + signer.publicKeyBase64() + "\n-----END PUBLIC KEY-----\n")
                .toString();
    }

    private static Answer post(TestServer node, String form) {
        return node.anonymous().post(TOKEN, FORM, form);
    }

    private static String kid(String token) throws Exception {
        return SignedJWT.parse(token).getHeader().getKeyID();
    }

    private static long rows(String table) {
        return FIRST.bean(Db.class)
                .sql("select count(*) from " + table)
                .query(Long.class)
                .single();
    }

    private static JsonNode json(String text) {
        return JsonMapper.shared().readTree(text);
    }

    private static Map<String, String> with(String name, String value) {
        Map<String, String> settings = new HashMap<>(DATABASE);
        settings.put(name, value);
        return settings;
    }

    private static String run(Map<String, String> settings, String... args) {
        var out = new StringWriter();
        var err = new StringWriter();
        assertThat(Main.run(settings, new PrintWriter(out), new PrintWriter(err), args))
                .as("%s", err)
                .isZero();
        return out.toString();
    }
}
