package eu.sdep.app;

import static eu.sdep.app.support.ActivityJson.activity;
import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.app.support.ActivityJson;
import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.AtOnce;
import eu.sdep.app.support.Multipart;
import eu.sdep.app.support.TestServer;
import eu.sdep.app.support.V1;
import eu.sdep.command.decision.Retries;
import eu.sdep.infra.database.Db;
import java.util.List;
import org.junit.jupiter.api.Test;

class RetriesTest {
    private final TestServer server = TestServer.shared();
    private final ApiClient authority = server.authority();
    private final ApiClient platform = server.platform().with("Idempotency-Key", "key-1");
    private final String area = authority.newArea();

    @Test
    void triesThatRaceStoreOnceAndAllGetTheSameAnswer() {
        List<Answer> answers = AtOnce.run(
                10,
                n -> platform.submitBulk(activity(null, area), activity("x", "nowhere"), "{}", activity("s", area))
                        .expect(200));

        assertThat(answers.stream()
                        .map(answer -> answer.text() + answer.position())
                        .distinct())
                .hasSize(1);
        assertThat(authority.count("/ca/activities")).isEqualTo(2);
    }

    @Test
    void aLateRetryDoesNotUndoALaterCorrection() {
        ApiClient later = platform.with("Idempotency-Key", "key-2");
        Answer first = V1.submit(platform, V1.stay("s", area)).expect(201);
        V1.submit(later, V1.stay("s", area).with("status", "cancelled")).expect(201);

        assertThat(V1.submit(platform, V1.stay("s", area)).expect(201).text()).isEqualTo(first.text());
        assertThat(authority.get(V1.CA + "/activities").each("/activities", "status"))
                .containsExactly("cancelled");
    }

    @Test
    void aKeyServesOneRequestOfOneClient() {
        platform.submit(activity(null, area)).expect(201);

        platform.submit(activity("other", area)).expectError(422, "validation_error");
        server.platform()
                .with("Idempotency-Key", "key-1")
                .submit(activity(null, area))
                .expect(201);
        platform.with("Idempotency-Key", "k".repeat(256))
                .submit(activity(null, area))
                .expectError(400, "validation_error");
        assertThat(authority.count("/ca/activities")).isEqualTo(2);
    }

    @Test
    void anUploadIsStoredOnce() {
        ApiClient retrying = authority.with("Idempotency-Key", "key-1");
        List<Answer> answers =
                AtOnce.run(5, n -> retrying.upload(Multipart.area("")).expect(201));

        assertThat(answers.stream().map(Answer::text).distinct()).hasSize(1);
        assertThat(authority.count("/ca/areas")).isEqualTo(2);
    }

    @Test
    void aSavedAnswerHoldsNoDwellingDetailsAndIsDroppedAfterADay() {
        platform.submit(activity(null, area)).expect(201);
        Db db = server.bean(Db.class);

        assertThat(db.sql("select convert_from(answer, 'UTF8') from retry_answer where client_id = ?")
                        .param(platform.id())
                        .query(String.class)
                        .single())
                .doesNotContain(ActivityJson.STREET, ActivityJson.URL, ActivityJson.REGISTRATION);
        db.sql("update retry_answer set created_at = now() - interval '25 hours' where client_id = ?")
                .param(platform.id())
                .update();
        server.bean(Retries.class).purge();
        platform.submit(activity("other", area)).expect(201);
    }
}
