package eu.sdep.app.v0;

import static eu.sdep.app.support.ActivityJson.activity;
import static eu.sdep.app.support.ApiClient.FORM;
import static eu.sdep.app.support.ApiClient.V0;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.Multipart;
import eu.sdep.app.support.TestServer;
import eu.sdep.app.support.Tokens;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TokensTest {
    private static final String TOKEN = V0 + "/auth/token";
    private static final String PING = V0 + "/ping";

    private final TestServer server = TestServer.shared();
    private final ApiClient anonymous = server.anonymous();
    private final ApiClient platform = server.platform();
    private final String credentials =
            "client_id=" + platform.id() + "&client_secret=" + ApiClient.encode(platform.secret());

    @Test
    void credentialsGiveATokenWhateverTheGrantType() {
        Answer answer = anonymous
                .post(TOKEN, FORM, credentials + "&grant_type=password")
                .expect(200);

        assertThat(answer.text())
                .matches("\\{\"access_token\":\"[\\w.-]+\",\"token_type\":\"Bearer\",\"expires_in\":300}");
        assertThat(anonymous
                        .with("Authorization", "bEARER " + answer.string("/access_token"))
                        .get(PING)
                        .text())
                .isEqualTo("{\"status\":\"OK\"}");
    }

    @Test
    void eachFilledInFormFieldWinsOverTheBasicHeader() {
        anonymous
                .withBasic(platform.id(), platform.secret())
                .post(TOKEN, FORM, "client_id=&client_secret=")
                .expect(200);
        anonymous
                .withBasic(platform.id(), platform.secret())
                .send("POST", TOKEN, null, null)
                .expect(200);
        anonymous
                .withBasic("wrong", platform.secret())
                .post(TOKEN, FORM, "client_id=" + platform.id())
                .expect(200);
        anonymous
                .withBasic(platform.id(), platform.secret())
                .post(TOKEN, FORM, "client_secret=wrong")
                .expect(401);
        anonymous
                .with("Authorization", "Basic !")
                .post(TOKEN, FORM, credentials)
                .expect(200);
    }

    @Test
    void missingCredentialsAreA400AndWrongOnesA401() {
        anonymous.post(TOKEN, FORM, "client_id=" + platform.id()).expectError(400, "validation_error");
        anonymous.post(TOKEN + "?" + credentials, FORM, "").expectError(400, "validation_error");
        assertUnauthenticated(anonymous.post(TOKEN, FORM, credentials + "x"));
        assertUnauthenticated(anonymous.post(TOKEN, FORM, "client_id=nobody&client_secret=x"));
    }

    @Test
    void aTokenThatIsAbsentAlteredUnsignedExpiredOrForAnotherServerIsRefused() {
        String[] ours = platform.token().split("\\.");
        String[] theirs = server.authority().token().split("\\.");
        String unsigned = Base64.getUrlEncoder().withoutPadding().encodeToString("{\"alg\":\"none\"}".getBytes(UTF_8));

        List<ApiClient> refused = List.of(
                anonymous,
                anonymous.withBasic(platform.id(), platform.secret()),
                anonymous.withToken("nonsense"),
                anonymous.withToken(ours[0] + "." + theirs[1] + "." + ours[2]),
                anonymous.withToken(unsigned + "." + ours[1] + "."),
                Tokens.withClaims(
                        server, claims -> claims.put("exp", Instant.now().minusSeconds(1))),
                Tokens.withClaims(server, claims -> claims.remove("exp")),
                Tokens.withClaims(server, claims -> claims.put("iss", "urn:other")),
                Tokens.withClaims(server, claims -> claims.put("aud", List.of("other"))));

        refused.forEach(caller -> assertUnauthenticated(caller.get(PING)));
        Tokens.withClaims(server, claims -> claims.remove("realm_access"))
                .get(PING)
                .expect(200);
    }

    @Test
    void aRouteAsksOnlyForTheClaimsThatItUses() {
        ApiClient noId = Tokens.withClaims(server, claims -> claims.remove("client_id"));
        ApiClient noName = Tokens.withClaims(server, claims -> claims.put("client_name", ""));
        String area = server.authority().newArea();

        noId.get(V0 + "/str/areas/count").expect(200);
        noId.get(V0 + "/str/areas?limit=1").expect(200);
        noId.get(V0 + "/str/areas/" + area).expect(200);
        assertUnauthenticated(noId.get(V0 + "/ca/areas"));
        assertUnauthenticated(noId.get(V0 + "/ca/activities/count"));
        noName.get(V0 + "/ca/activities").expect(200);
        noName.delete(V0 + "/ca/areas/" + area).expect(404);
        assertUnauthenticated(noName.upload(Multipart.area("area")));
        assertUnauthenticated(noName.submit(activity("stay", area)));
        assertUnauthenticated(noName.submitBulk(activity("stay", area)));
    }

    @Test
    void aClaimThatCannotBeStoredIsRefusedByName() {
        Map.of("client_id", "a/b", "client_name", "n".repeat(65))
                .forEach((claim, value) -> assertThat(Tokens.withClaims(server, claims -> claims.put(claim, value))
                                .upload(Multipart.area("area"))
                                .expect(422)
                                .text())
                        .contains(claim));
    }

    @Test
    void checksComeInTheOrderTokenInputRolesClaimsUpload() {
        ApiClient nothing =
                Tokens.withClaims(server, claims -> claims.keySet().removeAll(List.of("realm_access", "client_id")));
        ApiClient noId = Tokens.withClaims(server, claims -> claims.remove("client_id"));

        anonymous.submit(activity("stay", "area").without("url")).expect(401);
        nothing.submit(activity("stay", "area").without("url")).expect(422);
        nothing.submitBulk().expect(422);
        nothing.get(V0 + "/ca/areas?limit=0").expect(400);
        nothing.upload(new Multipart().field("areaId", "area")).expect(422);
        nothing.submit(activity("stay", "area")).expectError(403, "authorization_error");
        nothing.submitBulk("{}").expect(403);
        nothing.upload(Multipart.area("Not an id")).expect(403);
        noId.upload(Multipart.area("Not an id")).expect(401);
        noId.delete(V0 + "/ca/areas/Not_An_Id").expect(401);
    }

    private static void assertUnauthenticated(Answer answer) {
        assertThat(answer.expectError(401, "authentication_error").header("WWW-Authenticate"))
                .isEqualTo("Bearer");
    }
}
