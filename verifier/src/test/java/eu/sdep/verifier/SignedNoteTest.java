package eu.sdep.verifier;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SignedNoteTest {
    private static final SignerKey KEY = SignerKey.generate("sdep.example/log");
    private static final VerifierKey VERIFIER = VerifierKey.parse(KEY.verifier().toString());
    private static final Checkpoint CHECKPOINT = new Checkpoint("sdep.example/log", 42, Hash.of(Merkle.emptyRoot()));
    private static final String NOTE = KEY.sign(42, Hash.of(Merkle.emptyRoot()));

    @Test
    void aNoteHasTheLayoutOfACheckpointAndOpensWithItsKey() {
        assertThat(NOTE)
                .startsWith("sdep.example/log\n42\n47DEQpj8HBSa+/TImW+5JCeuQeRkm5NMpJWZG3hSuFU=\n\n— sdep.example/log ")
                .endsWith("=\n");
        assertThat(VERIFIER.open(NOTE)).isEqualTo(CHECKPOINT);
    }

    @Test
    void filesReadTheSameHoweverAnEditorSavedThem() {
        assertThat(VERIFIER.open("\uFEFF" + NOTE.replace("\n", "\r\n"))).isEqualTo(CHECKPOINT);
        assertThat(VERIFIER.open(NOTE.strip())).isEqualTo(CHECKPOINT);
        assertThat(VerifierKey.parse("\uFEFF" + VERIFIER + "\r\n")).hasToString(VERIFIER.toString());
    }

    @Test
    void anotherEncodingIsRefusedWithTheCause() {
        assertThatThrownBy(() -> VERIFIER.open(new String(NOTE.getBytes(UTF_16), UTF_8)))
                .hasMessageContaining("UTF-16");
        assertThatThrownBy(() -> VERIFIER.open(NOTE.replace('—', '?'))).hasMessageContaining("encoding");
    }

    @Test
    void otherSignersAreIgnoredAndProveNothing() {
        String namesake = SignerKey.generate("sdep.example/log").sign(42, Hash.of(Merkle.emptyRoot()));

        assertThat(VERIFIER.open(namesake + "— witness.example AAAAAAAA\n" + NOTE.substring(NOTE.indexOf('—'))))
                .isEqualTo(CHECKPOINT);
        assertThatThrownBy(() -> VERIFIER.open(namesake)).hasMessageContaining("not signed with the key");
    }

    @Property(seed = "9162", tries = 60)
    void noCharacterOfANoteCanBeDropped(@ForAll @IntRange(max = 170) int place) {
        String damaged = new StringBuilder(NOTE).deleteCharAt(place).toString();

        assertThatThrownBy(() -> VERIFIER.open(damaged)).isInstanceOf(ProofFailure.class);
    }

    @Test
    void aDamagedKeyIsRefused() {
        String otherSecret =
                SignerKey.generate("other").stored().lines().toList().get(1);

        assertThatThrownBy(() -> VerifierKey.parse("x" + VERIFIER)).hasMessageContaining("damaged");
        assertThatThrownBy(() -> VerifierKey.parse("sdep.example/log")).hasMessageContaining("NAME+ID+KEY");
        assertThatThrownBy(() -> SignerKey.parse(VERIFIER + "\n" + otherSecret))
                .hasMessageContaining("does not belong");
    }
}
