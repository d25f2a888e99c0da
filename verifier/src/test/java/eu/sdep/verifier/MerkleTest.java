package eu.sdep.verifier;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MerkleTest {
    private static final List<byte[]> LEAVES =
            IntStream.range(0, 34).mapToObj(n -> ("leaf" + n).getBytes(UTF_8)).toList();

    @Test
    void aGrowingTreeHasTheRootOfTheRfcAtEverySize() {
        var frontier = new Frontier();
        assertThat(frontier.root()).isEqualTo(NaiveTree.root(List.of()));
        for (int size = 1; size <= LEAVES.size(); size++) {
            frontier.add(Merkle.leafHash(LEAVES.get(size - 1)));
            assertThat(frontier.root()).isEqualTo(NaiveTree.root(LEAVES.subList(0, size)));
        }
    }

    @Test
    void theProofsOfTheRfcHoldAndNoOthers() {
        for (int later = 1; later <= LEAVES.size(); later++) {
            for (int earlier = 1; earlier <= later; earlier++) {
                assertProofs(earlier, later);
            }
        }
    }

    private static void assertProofs(int earlier, int later) {
        List<byte[]> leaves = LEAVES.subList(0, later);
        byte[] root = NaiveTree.root(leaves);
        byte[] earlierRoot = NaiveTree.root(leaves.subList(0, earlier));
        int index = earlier - 1;
        byte[] leaf = Merkle.leafHash(leaves.get(index));
        List<byte[]> inclusion = NaiveTree.path(index, leaves);
        List<byte[]> consistency = NaiveTree.subproof(earlier, leaves, true);

        assertOnlyThisProofHolds(inclusion, proof -> Merkle.provesInclusion(proof, index, leaf, later, root));
        assertOnlyThisProofHolds(
                consistency, proof -> Merkle.provesConsistency(proof, earlier, earlierRoot, later, root));
        assertThat(Merkle.provesInclusion(inclusion, index + 1, leaf, later, root))
                .isFalse();
        assertThat(Merkle.provesConsistency(consistency, earlier, Merkle.emptyRoot(), later, root))
                .isFalse();
    }

    private static void assertOnlyThisProofHolds(List<byte[]> proof, Predicate<List<byte[]>> holds) {
        assertThat(holds.test(proof)).isTrue();
        assertThat(holds.test(Stream.concat(proof.stream(), Stream.of(Merkle.emptyRoot()))
                        .toList()))
                .isFalse();
        for (int place = 0; place < proof.size(); place++) {
            List<byte[]> changed = new ArrayList<>(proof);
            changed.set(place, Merkle.emptyRoot());
            assertThat(holds.test(changed)).isFalse();
            assertThat(holds.test(proof.subList(0, place))).isFalse();
        }
    }
}
