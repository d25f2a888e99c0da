package eu.sdep.app.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eu.sdep.app.support.AtOnce;
import eu.sdep.infra.database.StartupFailure;
import eu.sdep.infra.settings.CheckpointSettings;
import eu.sdep.query.proof.Checkpoints;
import eu.sdep.query.proof.TreeView;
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
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
        assertThatThrownBy(() -> node(null, null).signAt(10, root(9)))
                .hasMessageContaining("contradict the Merkle tree");

        List<String> signed = AtOnce.run(4, n -> {
            try {
                return node(null, null).signAt(50, root(50 + n));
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
        IntStream.of(0, 5, 40, 100, 70).forEach(size -> node.signAt(size, root(size)));

        assertThat(node.signed()).map(note -> node.key().open(note).size()).containsExactly(0L, 100L);
        assertThat(List.of(
                        "delete from checkpoint", "delete from last_checkpoint", "update last_checkpoint set size = 1"))
                .allSatisfy(
                        sql -> assertThatThrownBy(() -> store.db.execute(sql)).hasMessageContaining("is refused"));
    }

    @Test
    void tilesThatShowTheOldRootButLeadToAnotherTreeGetNoSignature() {
        store.grow(LEAVES);
        node(null, null).signAt(10, root(10));
        store.db.execute(
                "update merkle_edge set hashes = overlay(hashes placing sha256('forged') from 1) where level = 1");
        TreeView forged = store.tree.view();

        assertThat(Hash.of(forged.root(10))).isEqualTo(root(10));
        assertThatThrownBy(() -> node(null, null).signAt(100, Hash.of(forged.root(100))))
                .hasMessageContaining("contradicts the checkpoint that was signed at 10 events");
    }

    @Test
    void theNoteBesideTheKeyFileOutlivesARewrittenDatabase() {
        Path keyFile = folder.resolve("log.key");
        store.grow(LEAVES.subList(0, 40));
        node(null, keyFile).signAt(40, root(40));
        store.fell();
        store.grow(Store.leaves("forged", 60));
        store.db.execute(
                "set local session_replication_role = replica; delete from checkpoint; delete from last_checkpoint");

        assertThat(List.of(30, 40, 60))
                .allSatisfy(size -> assertThatThrownBy(() -> node(null, keyFile)
                                .signAt(size, Hash.of(store.tree.view().root(size))))
                        .hasMessageContaining("signed at 40 events"));
    }

    @Test
    void theKeyMovesToItsFileAndIsNeverReplacedUnderTheSameName() throws IOException {
        Path keyFile = folder.resolve("log.key");
        VerifierKey key = node(null, null).key();
        node(null, null).signAt(5, root(5));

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
        return new Checkpoints(store.db, new CheckpointSettings(origin, keyFile));
    }

    private static Hash root(int size) {
        var frontier = new Frontier();
        LEAVES.subList(0, size).forEach(leaf -> frontier.add(Merkle.leafHash(leaf)));
        return Hash.of(frontier.root());
    }
}
