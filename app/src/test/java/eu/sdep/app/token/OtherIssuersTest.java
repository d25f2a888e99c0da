package eu.sdep.app.token;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.factories.DefaultJWSSignerFactory;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.Multipart;
import eu.sdep.app.support.TestServer;
import eu.sdep.app.support.Unique;
import eu.sdep.infra.web.QueryString;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An issuer unlike Keycloak. As with Entra ID's older tokens, its name is not where its endpoints are. */
class OtherIssuersTest {
    private static final String NAME = "https://issuer.invalid/tenant/";
    private static final LoopbackIssuer ISSUER = new LoopbackIssuer();
    private static final List<String> ROLES = List.of("sdep_ca", "sdep_read", "sdep_write");
    private static final TestServer SERVER = TestServer.start(Map.of(
            "SDEP_OIDC_ISSUER", NAME,
            "SDEP_OIDC_DISCOVERY_URL", ISSUER.url() + "/.well-known/openid-configuration",
            "SDEP_OIDC_AUDIENCE", "api://sdep",
            "SDEP_OIDC_ID_CLAIM", "client_id, azp",
            "SDEP_OIDC_NAME_CLAIM", "https://example.org/name,client_id,azp",
            "SDEP_OIDC_ROLES_CLAIM", "roles,resource_access.sdep.example.roles,scope",
            "SDEP_OIDC_SCOPE", "api://sdep/.default",
            "SDEP_OIDC_REQUEST_AUDIENCE", "https://sdep.example/api",
            "SDEP_PUBLIC_URL", "https://sdep.example"));

    private static JWK elliptic;

    @BeforeAll
    static void start() throws JOSEException {
        elliptic = new ECKeyGenerator(Curve.P_256).keyID("elliptic").generate();
        ISSUER.otherKeys = new JWKSet(List.of(elliptic, ISSUER.signer.key()));
        ISSUER.name = NAME;
        ISSUER.authMethod = "client_secret_basic";
        ISSUER.broken = false;
    }

    @AfterAll
    static void stop() {
        SERVER.close();
        ISSUER.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"RS256", "PS256", "ES256"})
    void aTokenOfRfc9068HasItsRolesInItsScope(String algorithm) throws JOSEException {
        String id = Unique.id("rfc");

        assertWritesAs(id, id, token(algorithm, "at+jwt", Map.of("client_id", id, "scope", String.join(" ", ROLES))));
    }

    @Test
    void aTokenOfEntraIdNamesItsClientInAzp() throws JOSEException {
        String id = UUID.randomUUID().toString();

        assertWritesAs(id, id, token("RS256", "JWT", Map.of("azp", id, "roles", ROLES)));
    }

    @Test
    void theNameOfAClaimMayHoldDots() throws JOSEException {
        assertWritesAs(
                "dotted",
                "Eastby",
                token(
                        "RS256",
                        "JWT",
                        Map.of(
                                "azp",
                                "dotted",
                                "https://example.org/name",
                                "Eastby",
                                "resource_access",
                                Map.of("sdep.example", Map.of("roles", ROLES)))));
    }

    @Test
    void claimsAndAlgorithmsThatWereNotChosenGiveNoAccess() throws JOSEException {
        token("RS256", "JWT", Map.of("azp", "a", "realm_access", Map.of("roles", ROLES)))
                .upload(Multipart.area("a"))
                .expect(403);
        token("RS256", "JWT", Map.of("azp", "a", "roles", 7))
                .upload(Multipart.area("a"))
                .expect(403);
        token("RS256", "JWT", Map.of("azp", List.of("a"), "roles", ROLES))
                .upload(Multipart.area("a"))
                .expect(401);
        assertThat(token("PS512", "JWT", Map.of("azp", "a", "roles", ROLES))
                        .upload(Multipart.area("a"))
                        .expect(401)
                        .text())
                .contains("PS256");
    }

    @Test
    void scopeAndAudienceGoWithEachRequestForAToken() {
        ISSUER.tokenStatus = 200;
        ISSUER.tokenBody = "{\"access_token\":\"t\",\"expires_in\":\"3599\"}";

        Answer answer = SERVER.anonymous()
                .post("/api/auth/v1/token", ApiClient.FORM, "client_id=a&client_secret=b&scope=more")
                .expect(200);
        QueryString sent = QueryString.parse(ISSUER.lastForm);
        QueryString asked = QueryString.parse(URI.create(SERVER.anonymous()
                        .get("/console/sign-in/external")
                        .expect(303)
                        .header("Location"))
                .getRawQuery());

        assertThat(answer.at("/expires_in").intValue()).isEqualTo(3599);
        assertThat(sent.orEmpty("scope")).isEqualTo("api://sdep/.default");
        assertThat(sent.orEmpty("audience"))
                .isEqualTo(asked.orEmpty("audience"))
                .isEqualTo("https://sdep.example/api");
        assertThat(asked.orEmpty("scope")).isEqualTo("openid api://sdep/.default");
        assertThat(sent.orEmpty("client_secret")).isEmpty();
        assertThat(ISSUER.lastAuthorization).isEqualTo("Basic YTpi");
    }

    private static void assertWritesAs(String id, String name, ApiClient authority) {
        authority.newArea();
        assertThat(authority
                        .get(ApiClient.REGISTRY + "/authorities/" + id)
                        .expect(200)
                        .string("/competentAuthorityName"))
                .isEqualTo(name);
    }

    private static ApiClient token(String algorithm, String type, Map<String, Object> more) throws JOSEException {
        JWK key = algorithm.startsWith("ES") ? elliptic : ISSUER.signer.key();
        var claims = new JWTClaimsSet.Builder()
                .issuer(NAME)
                .audience("api://sdep")
                .issueTime(Signer.in(0))
                .expirationTime(Signer.in(600));
        more.forEach(claims::claim);
        var header = new JWSHeader.Builder(JWSAlgorithm.parse(algorithm))
                .keyID(key.getKeyID())
                .type(new JOSEObjectType(type))
                .build();
        var jwt = new SignedJWT(header, claims.build());
        jwt.sign(new DefaultJWSSignerFactory().createJWSSigner(key, header.getAlgorithm()));
        return SERVER.anonymous().withToken(jwt.serialize());
    }
}
