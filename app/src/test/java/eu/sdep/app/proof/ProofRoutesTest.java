package eu.sdep.app.proof;

import static eu.sdep.app.support.ActivityJson.activities;
import static eu.sdep.app.support.ActivityJson.activity;
import static eu.sdep.app.support.ApiClient.REGISTRY;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eu.sdep.app.support.ActivityJson;
import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.AtOnce;
import eu.sdep.app.support.TestServer;
import eu.sdep.app.support.Tokens;
import eu.sdep.command.erasure.ErasureRequests;
import eu.sdep.infra.client.ClientRole;
import eu.sdep.infra.database.Db;
import eu.sdep.query.proof.Checkpoints;
import eu.sdep.query.readmodel.Rebuild;
import eu.sdep.verifier.Checkpoint;
import eu.sdep.verifier.Merkle;
import eu.sdep.verifier.ProofFailure;
import eu.sdep.verifier.ReceiptVerifier;
import eu.sdep.verifier.VerifierKey;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.node.ObjectNode;

class ProofRoutesTest {
    private final TestServer server = TestServer.shared();
    private final ApiClient platform = server.platform();
    private final String area = server.authority().newArea();
    private final VerifierKey key = VerifierKey.parse(
            server.anonymous().get(REGISTRY + "/log/key").expect(200).text());
    private final String receiptPath = REGISTRY + "/receipts/" + platform.id() + "/stay";

    @Test
    void aCheckpointCoversEveryAcknowledgedWriteAndExtendsTheOneBefore() {
        Checkpoint before = checkpoint();

        AtOnce.run(4, n -> {
            long position = platform.submitBulk(activities("stay" + n, 20, area))
                    .expect(201)
                    .position();
            Checkpoint after = checkpoint();
            assertThat(after.size()).isGreaterThanOrEqualTo(position);
            assertThat(Merkle.provesConsistency(
                            proof("consistency?from=" + before.size() + "&to=" + after.size()),
                            before.size(),
                            before.root().bytes(),
                            after.size(),
                            after.root().bytes()))
                    .isTrue();
            return after;
        });
    }

    @Test
    void theLeafThatAnAuditorReadsIsInTheSignedTree() {
        long position = platform.submit(activity("stay", area)).expect(201).position();
        String leaf = server.client(ClientRole.AUDITOR)
                .get(REGISTRY + "/events?after=" + (position - 1))
                .string("/items/0/leaf");
        Checkpoint signed = checkpoint();

        assertThat(Merkle.provesInclusion(
                        proof("inclusion?position=" + position + "&size=" + signed.size()),
                        position - 1,
                        Merkle.leafHash(Base64.getDecoder().decode(leaf)),
                        signed.size(),
                        signed.root().bytes()))
                .isTrue();
    }

    @Test
    void aBadParameterIsNamed() {
        Map.of(
                        "inclusion?size=1", "position",
                        "inclusion?position=0&size=1", "position",
                        "inclusion?position=2&size=1", "position",
                        "inclusion?position=1&size=99999999999999999999", "size",
                        "consistency?from=2&to=1", "from",
                        "consistency?from=x&to=1", "from",
                        "consistency?from=1&to=999999999", "to")
                .forEach((query, name) -> assertThat(platform.get(REGISTRY + "/log/" + query)
                                .expectProblem(400)
                                .string("/errors/0/pointer"))
                        .endsWith(name));
    }

    @Test
    void proofsNeedTheReadRole() {
        ApiClient writer = Tokens.withRoles(server, platform.id(), List.of("sdep_str", "sdep_write"));

        writer.get(REGISTRY + "/log/inclusion?position=1&size=1").expectProblem(403);
        writer.get(REGISTRY + "/log/consistency?from=1&to=1").expectProblem(403);
    }

    @Test
    void aReceiptProvesEachVersionAlsoAfterDeactivation() {
        platform.submit(activity("stay", area)).expect(201);
        platform.submit(activity("stay", area).with("address.thoroughfare", "Quay Street"))
                .expect(201);
        platform.delete(REGISTRY + "/activities/" + platform.id() + "/stay").expect(204);

        assertThat(verified(platform.get(receiptPath).expect(200).text())).contains("version 2 of", "Quay Street");
        assertThat(verified("\uFEFF"
                        + platform.get(receiptPath + "?version=1").expect(200).text()))
                .contains("version 1 of", ActivityJson.STREET);
        platform.get(receiptPath + "?version=9").expectProblem(404);
    }

    @Test
    void aReceiptWithoutDetailsStillProvesItsEvent() {
        Answer stored = platform.submit(activity("stay", area)).expect(201);
        long position = stored.position();
        ErasureRequests orders = server.bean(ErasureRequests.class);
        orders.carryOut(orders.place(Instant.parse(stored.string("/createdAt")), null, null), reached -> {});

        assertThat(verified(platform.get(receiptPath).expect(200).text()))
                .contains("position " + position, "none in this receipt")
                .doesNotContain(ActivityJson.STREET);
    }

    @Test
    void noPartOfAReceiptCanBeChanged() {
        platform.submit(activity("stay", area)).expect(201);
        ObjectNode receipt = (ObjectNode) platform.get(receiptPath).expect(200).json();

        Map.of(
                        replaced(receipt, "details", "Mill", "Hill"), "dwelling details are not those",
                        replaced(receipt, "leaf", "finished", "cancelled"), "was changed",
                        receipt.deepCopy().put("position", 1), "not at position 1",
                        receipt.deepCopy().put("address", "Hill Lane"), "no other fields",
                        receipt.deepCopy().put("leaf", "?"), "not base64",
                        receipt.deepCopy().putNull("checkpoint"), "'checkpoint'",
                        receipt.deepCopy().putNull("salt"), "both")
                .forEach((changed, cause) -> assertThatThrownBy(() -> verified(changed.toString()))
                        .isInstanceOf(ProofFailure.class)
                        .hasMessageContaining(cause));
        assertThat(List.of("", "[]", "{", receipt + "{}"))
                .allSatisfy(text -> assertThatThrownBy(() -> verified(text)).isInstanceOf(ProofFailure.class));
    }

    @Test
    void whatASuperuserChangesGetsNoReceiptAndAfterARebuildNothingIsSigned() {
        try (TestServer own = TestServer.start(Map.of())) {
            ApiClient reporter = own.platform();
            String ownArea = own.authority().newArea();
            String receipts = REGISTRY + "/receipts/" + reporter.id();
            long last = reporter.submitBulk(activities("stay", 2, ownArea))
                    .expect(201)
                    .position();
            String note = reporter.get(REGISTRY + "/log/checkpoint").expect(200).text();
            own.bean(Rebuild.class).run(progress -> {});
            assertThat(reporter.get(REGISTRY + "/log/checkpoint").text()).isEqualTo(note);

            own.bean(Db.class).execute("""
                    set local session_replication_role = replica;
                    update dwelling set details = replace(encode(details, 'escape'), 'Mill', 'Hill')::bytea where position = %d;
                    update event set leaf = replace(encode(leaf, 'escape'), 'finished', 'cancelled')::bytea where position = %d
                    """.formatted(last - 1, last));

            assertThat(reporter.get(receipts + "/stay-0").expectProblem(503).string("/detail"))
                    .contains("dwelling details at position " + (last - 1));
            assertThat(reporter.get(receipts + "/stay-1").expectProblem(503).string("/detail"))
                    .contains("event at position " + last);
            own.bean(Rebuild.class).run(progress -> {});
            reporter.get(REGISTRY + "/log/checkpoint").expectProblem(503);
            reporter.submit(activity("later", ownArea)).expect(201);
            assertThat(reporter.get(REGISTRY + "/log/checkpoint")
                            .expectProblem(503)
                            .string("/detail"))
                    .contains("at " + (last + 1) + " events", "signed at " + last + " events");
            assertThat(own.bean(Checkpoints.class).signed()).containsExactly(note);
        }
    }

    private Checkpoint checkpoint() {
        return key.open(
                server.anonymous().get(REGISTRY + "/log/checkpoint").expect(200).text());
    }

    private List<byte[]> proof(String query) {
        return platform.get(REGISTRY + "/log/" + query)
                .expect(200)
                .at("/hashes")
                .valueStream()
                .map(hash -> Base64.getDecoder().decode(hash.stringValue()))
                .toList();
    }

    private String verified(String receipt) {
        return String.join("\n", ReceiptVerifier.verify(receipt.getBytes(UTF_8), key));
    }

    private static ObjectNode replaced(ObjectNode receipt, String field, String from, String to) {
        String text = new String(Base64.getDecoder().decode(receipt.get(field).stringValue()), UTF_8);
        return receipt.deepCopy()
                .put(
                        field,
                        Base64.getEncoder()
                                .encodeToString(text.replace(from, to).getBytes(UTF_8)));
    }
}
