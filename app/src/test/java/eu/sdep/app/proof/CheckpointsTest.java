package eu.sdep.app.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eu.sdep.app.support.AtOnce;
import eu.sdep.infra.database.StartupFailure;
import eu.sdep.infra.settings.CheckpointSettings;
import eu.sdep.query.proof.Checkpoints;
import eu.sdep.query.proof.TreeView;
import eu.sdep.verifier.Checkpoint;
import eu.sdep.verifier.Frontier;
import eu.sdep.verifier.Hash;
import eu.sdep.verifier.Merkle;
import eu.sdep.verifier.ProofFailure;
import eu.sdep.verifier.VerifierKey;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each new {@link Checkpoints} stands for another node, or for a command. */
class CheckpointsTest {
    private static final List<byte[]> LEAVES = Store.leaves("leaf", 100);

    private final Store store = new Store();

    @TempDir
    private Path folder;

    @AfterEach
    void close() {
        store.close();
    }

    @Test
    void anExportAheadOfTheTreeIsSignedOnceAndNeverDifferently() {
        store.grow(LEAVES.subList(0, 10));
        assertThatThrownBy(() -> sign(node(null, null), 10, root(9)))
                .hasMessageContaining("contradict the Merkle tree");

        List<String> signed = AtOnce.run(4, n -> {
            try {
                return sign(node(null, null), 50, root(50 + n));
            } catch (ProofFailure refused) {
                return refused.getMessage();
            }
        });

        assertThat(signed)
                .filteredOn(text -> text.contains("contradicts the checkpoint"))
                .hasSize(3);
        assertThat(node(null, null).signed()).hasSize(1).isSubsetOf(signed);
    }

    @Test
    void manySignaturesKeepOnlyTheFirstOfTheHourAndTheLargestAndNeitherCanBeTakenBack() {
        Checkpoints node = node(null, null);
        store.grow(LEAVES);
        IntStream.of(0, 5, 40, 100, 70).forEach(size -> sign(node, size, root(size)));

        assertThat(node.signed()).map(note -> node.key().open(note).size()).containsExactly(0L, 100L);
        assertThat(List.of(
                        "delete from checkpoint", "delete from last_checkpoint", "update last_checkpoint set size = 1"))
                .allSatisfy(
                        sql -> assertThatThrownBy(() -> store.db.execute(sql)).hasMessageContaining("is refused"));
    }

    @Test
    void tilesThatShowTheOldRootButLeadToAnotherTreeGetNoSignature() {
        store.grow(LEAVES);
        sign(node(null, null), 10, root(10));
        store.db.execute(
                "update merkle_edge set hashes = overlay(hashes placing sha256('forged') from 1) where level = 1");
        TreeView forged = store.tree();

        assertThat(Hash.of(forged.root(10))).isEqualTo(root(10));
        assertThatThrownBy(() -> sign(node(null, null), 100, Hash.of(forged.root(100))))
                .hasMessageContaining("contradicts the checkpoint that was signed at 10 events");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 10, 20, 45})
    void eachPlaceAloneStopsASecondHistoryOfAnyLength(int grownBy) throws IOException {
        Path keyFile = folder.resolve("log.key");
        Path data = folder.resolve("data");
        Path noFolder = Files.createFile(folder.resolve("file")).resolve("data");
        store.grow(LEAVES.subList(0, 40));
        Checkpoints onlyMemory = node(null, null, noFolder);
        signTree(onlyMemory);
        Checkpoints beforeRestart = node(null, null, data);
        signTree(beforeRestart);
        Checkpoints onlyDataFolder = node(null, null, data);
        onlyDataFolder.key();
        signTree(node(null, keyFile));

        for (Checkpoints node : List.of(onlyMemory, onlyDataFolder, node(null, keyFile))) {
            putBackAndGrow(grownBy);
            assertRefuses(node);
        }
    }

    @Test
    void aNodeLearnsWhatAnotherSignedAndTellsThoseThatDoNotKnow() {
        store.grow(LEAVES.subList(0, 40));
        Checkpoints watching = node(null, null);
        signTree(node(null, null));
        assertThat(watching.findLostHistory()).isFalse();

        putBackAndGrow(45);

        assertThat(watching.findLostHistory()).isTrue();
        assertRefuses(node(null, null));
    }

    @Test
    void aLargerCheckpointOfTheSecondHistoryDoesNotMakeANodeForgetTheFirst() {
        store.grow(LEAVES.subList(0, 40));
        Checkpoints knowing = node(null, null);
        signTree(knowing);
        putBackAndGrow(45);
        signTree(node(null, null));

        assertThat(knowing.findLostHistory()).isTrue();
        putBackAndGrow(45);
        assertRefuses(knowing);
    }

    @Test
    void anExportOfTheFirstHistoryIsNotSignedOnceTheSecondHasACheckpoint() {
        putBackAndGrow(10);
        signTree(node(null, null));

        assertThatThrownBy(() -> sign(node(null, null), 100, root(100))).isInstanceOf(ProofFailure.class);
        assertThat(node(null, null).signed()).hasSize(1);
    }

    @Test
    void aNewOriginSignsAgainAndTheOldOneNeverDoes() {
        Path data = folder.resolve("data");
        store.grow(LEAVES.subList(0, 40));
        signTree(node("sdep.example/first", null, data));
        putBackAndGrow(45);

        assertThat(signTree(node("sdep.example/second", null, data))).startsWith("sdep.example/second\n65\n");
        assertThat(signTree(node(null, null, data))).startsWith("sdep.example/second\n65\n");
        assertRefuses(node("sdep.example/first", null, data));
    }

    @Test
    void signingGoesOnWhenTheRightDatabaseIsBack() {
        store.grow(LEAVES.subList(0, 40));
        Checkpoints node = node(null, null);
        signTree(node);
        putBackAndGrow(45);
        assertRefuses(node);

        putBackAndGrow(0);
        store.grow(LEAVES.subList(20, 50));

        assertThat(node.key().open(signTree(node)).root()).isEqualTo(root(50));
    }

    @Test
    void theKeyMovesToItsFileAndIsNeverReplacedUnderTheSameName() throws IOException {
        Path keyFile = folder.resolve("log.key");
        VerifierKey key = node(null, null).key();
        sign(node(null, null), 5, root(5));

        assertThat(node(null, keyFile).key()).hasToString(key.toString());
        assertThat(Files.getPosixFilePermissions(keyFile)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
        assertThatThrownBy(() -> node(null, null).key()).hasMessageContaining("SDEP_CHECKPOINT_KEY_FILE");
        assertThatThrownBy(() -> node(key.name(), folder.resolve("typo")).key()).hasMessageContaining("not here");
        assertThat(folder.resolve("typo")).doesNotExist();
        assertThat(node("sdep.example/second", null).key().name()).isEqualTo("sdep.example/second");
        assertThat(node(null, null).signed()).isEmpty();
    }

    @Test
    void anUnusableKeyFileIsNamed() throws IOException {
        Path damaged = Files.writeString(folder.resolve("damaged.key"), "no key");

        assertThat(List.of(damaged, folder.resolve("missing/log.key")))
                .allSatisfy(file -> assertThatThrownBy(() -> node(null, file).key())
                        .isInstanceOf(StartupFailure.class)
                        .hasMessageContaining(file.toString()));
    }

    private Checkpoints node(String origin, Path keyFile) {
        return node(origin, keyFile, folder.resolve(UUID.randomUUID().toString()));
    }

    private Checkpoints node(String origin, Path keyFile, Path dataFolder) {
        return new Checkpoints(store.db, new CheckpointSettings(origin, keyFile, dataFolder));
    }

    private static String sign(Checkpoints node, long size, Hash root) {
        return node.sign(new Checkpoint(node.key().name(), size, root), List.of(), List.of());
    }

    private String signTree(Checkpoints node) {
        TreeView view = store.tree();
        return sign(node, view.size(), Hash.of(view.root(view.size())));
    }

    /** As if a copy from before the first signature, with 20 events, had replaced the database and then grown. */
    private void putBackAndGrow(int events) {
        store.fell();
        store.grow(Stream.concat(LEAVES.subList(0, 20).stream(), Store.leaves("other", events).stream())
                .toList());
        store.db.execute("set local session_replication_role = replica;"
                + " delete from checkpoint; delete from last_checkpoint; delete from lost_checkpoint");
    }

    private void assertRefuses(Checkpoints node) {
        assertThatThrownBy(() -> signTree(node)).hasMessageContainingAll("signed at 40 events", "SDEP_LOG_ORIGIN");
    }

    private static Hash root(int size) {
        var frontier = new Frontier();
        LEAVES.subList(0, size).forEach(leaf -> frontier.add(Merkle.leafHash(leaf)));
        return Hash.of(frontier.root());
    }
}
