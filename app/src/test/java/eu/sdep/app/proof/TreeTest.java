package eu.sdep.app.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eu.sdep.query.proof.TreeView;
import eu.sdep.verifier.Frontier;
import eu.sdep.verifier.Merkle;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;
import net.jqwik.api.lifecycle.BeforeTry;

class TreeTest {
    private static final List<byte[]> LEAVES = Store.leaves("leaf", 33_000);
    private static Store store;

    @BeforeContainer
    static void open() {
        store = new Store();
    }

    @AfterContainer
    static void close() {
        store.close();
    }

    @BeforeTry
    void startEmpty() {
        store.fell();
    }

    @Provide
    Arbitrary<List<Integer>> batchings() {
        return Arbitraries.oneOf(
                        Arbitraries.of(1, 31, 32, 33, 992, 1023, 1024),
                        Arbitraries.integers().between(1, 300))
                .list()
                .ofMinSize(1)
                .ofMaxSize(6);
    }

    @Property(seed = "9162", tries = 40)
    void anyBatchingGivesTheTreeOfTheRfc(@ForAll("batchings") List<Integer> batches, @ForAll long seed) {
        var random = new Random(seed);
        int size = 0;
        for (int batch : batches) {
            store.grow(LEAVES.subList(size, size + batch));
            size += batch;
            int later = random.nextBoolean() ? size : 1 + random.nextInt(size);
            assertAgreement(1 + random.nextInt(later), later);
        }
        int after = random.nextInt(size + 1);
        assertThat(store.tree().size()).isEqualTo(size);
        assertThat(store.tree().leafHashes(after, 100))
                .containsExactlyElementsOf(LEAVES.subList(after, Math.min(size, after + 100)).stream()
                        .map(Merkle::leafHash)
                        .toList());
    }

    @Example
    void everyProofOfASmallTreeIsThatOfTheRfc() {
        store.grow(LEAVES.subList(0, 34));

        assertThat(store.tree().root(0)).isEqualTo(new Frontier().root());
        for (int later = 1; later <= 34; later++) {
            for (int earlier = 1; earlier <= later; earlier++) {
                assertAgreement(earlier, later);
            }
        }
    }

    @Example
    void aTreeOfFourLevelsOfTilesAgreesToo() {
        store.grow(LEAVES.subList(0, 32_767));
        store.grow(LEAVES.subList(32_767, 33_000));

        assertAgreement(1025, 32_768);
        assertAgreement(32_768, 33_000);
    }

    @Example
    void aBatchThatIsRolledBackLeavesNoTrace() {
        store.grow(LEAVES.subList(0, 20));
        assertThatThrownBy(() -> store.db.transact(() -> {
                    store.grow(Store.leaves("undone", 100));
                    throw new IllegalStateException("Another projection fails");
                }))
                .hasMessage("Another projection fails");
        store.grow(LEAVES.subList(20, 70));

        assertAgreement(21, 70);
    }

    /** Only one proof verifies for a given leaf and root, so a proof that verifies is the one of the RFC. */
    private static void assertAgreement(int earlier, int later) {
        TreeView view = store.tree();
        byte[] root = root(later);
        byte[] leaf = Merkle.leafHash(LEAVES.get(earlier - 1));

        assertThat(view.root(later)).isEqualTo(root);
        assertThat(Merkle.provesInclusion(view.inclusion(earlier - 1, later), earlier - 1, leaf, later, root))
                .isTrue();
        assertThat(Merkle.provesConsistency(view.consistency(earlier, later), earlier, root(earlier), later, root))
                .isTrue();
    }

    private static byte[] root(int size) {
        var frontier = new Frontier();
        LEAVES.subList(0, size).forEach(leaf -> frontier.add(Merkle.leafHash(leaf)));
        return frontier.root();
    }
}
