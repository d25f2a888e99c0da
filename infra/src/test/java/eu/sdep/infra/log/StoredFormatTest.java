package eu.sdep.infra.log;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eu.sdep.api.input.Timestamps;
import eu.sdep.events.Address;
import eu.sdep.events.Dwelling;
import eu.sdep.events.Event;
import eu.sdep.events.HasDetails;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.core.type.filter.AssignableTypeFilter;

/** The samples are a promise to every stored log: add to them, and never edit one. */
class StoredFormatTest {
    private static List<byte[]> samples() throws IOException {
        try (InputStream file = StoredFormatTest.class.getResourceAsStream("/stored-events/revision-samples.jsonl")) {
            return new String(file.readAllBytes(), UTF_8)
                    .lines()
                    .map(line -> line.getBytes(UTF_8))
                    .toList();
        }
    }

    private static Set<String> eventClasses() {
        var scanner = new ClassPathScanningCandidateComponentProvider(false);
        scanner.addIncludeFilter(new AssignableTypeFilter(Event.class));
        return scanner.findCandidateComponents("eu.sdep.events").stream()
                .map(BeanDefinition::getBeanClassName)
                .collect(Collectors.toSet());
    }

    @Test
    void everyEventHasAStoredNameAndASample() throws IOException {
        Set<String> sampled = samples().stream()
                .map(leaf -> Leaves.read(leaf).event().getClass().getName())
                .collect(Collectors.toSet());

        assertThat(sampled).isEqualTo(eventClasses());
    }

    @Test
    void aSampleIsWrittenBackByteForByte() throws IOException {
        for (byte[] leaf : samples()) {
            LogEntry entry = Leaves.read(leaf);
            if (!new String(leaf, UTF_8)
                    .contains("\"revision\":" + EventType.of(entry.event()).revision() + ",")) {
                // An earlier revision is only read.
                continue;
            }
            SealedDetails details =
                    entry.event() instanceof HasDetails ? new SealedDetails(new byte[0], new byte[0]) : null;
            byte[] content = Leaves.content(entry.origin(), new NewEvent(entry.event(), entry.version(), details));

            assertThat(new String(Leaves.place(entry.position(), Timestamps.format(entry.time()), content), UTF_8))
                    .isEqualTo(new String(leaf, UTF_8));
        }
    }

    @Test
    void everyRevisionHasASample() throws IOException {
        assertThat(samples().stream()
                        .map(StoredJson.MAPPER::readTree)
                        .map(leaf -> leaf.get("type").asString() + leaf.get("revision")))
                .containsAll(EventType.ALL.stream()
                        .map(type -> type.name() + type.revision())
                        .toList());
    }

    @Test
    void theLookupOfANumberKeepsItsStoredForm() {
        // The first 64 bits of the SHA-256 of "eastby/r1".
        assertThat(Lookup.digest("eastby", "R-1")).isEqualTo(0x9a792b07422d2307L);
    }

    @Test
    void detailsAreNeverDroppedSilently() throws IOException {
        var details = new SealedDetails(new byte[0], new byte[0]);
        for (byte[] leaf : samples()) {
            Event event = Leaves.read(leaf).event();
            assertThatThrownBy(() -> new NewEvent(event, 1, event instanceof HasDetails ? null : details))
                    .isInstanceOf(IllegalArgumentException.class);
        }
    }

    @Test
    void aRevisionFromALaterReleaseIsRefusedByName() throws IOException {
        byte[] later = new String(samples().get(0), UTF_8)
                .replace("\"revision\":1", "\"revision\":9")
                .getBytes(UTF_8);

        assertThatThrownBy(() -> Leaves.read(later)).hasMessageContaining("revision 9 of AuthorityVersioned");
    }

    @Test
    void dwellingDetailsKeepTheirStoredFormAndGetASaltOfTheirOwn() {
        var dwelling = new Dwelling(
                "Loft",
                "https://rentals.example/17",
                "R-1",
                new Address("Mill Lane", 8, "a", "2", "4411ZX", "Eastby", "8a Mill Lane"));
        List<SealedDetails> sealed = SealedDetails.seal(List.of(dwelling, dwelling));

        assertThat(new String(sealed.get(0).details(), UTF_8)).isEqualTo("""
                {"name":"Loft","url":"https://rentals.example/17","registration":"R-1","address":{"street":"Mill Lane",\
                "number":8,"letter":"a","addition":"2","postCode":"4411ZX","town":"Eastby","full":"8a Mill Lane"}}""");
        assertThat(sealed.get(0).open(Dwelling.class)).isEqualTo(dwelling);
        assertThat(sealed.get(0).digest()).isNotEqualTo(sealed.get(1).digest());
        assertThat(dwelling.toString() + dwelling.address()).doesNotContain("Mill", "R-1");
    }

    @Test
    void theDigestIsOfTheSaltAndThenTheDetails() {
        // The "abc" vector of FIPS 180-4.
        assertThat(new SealedDetails("a".getBytes(UTF_8), "bc".getBytes(UTF_8))
                        .digest()
                        .hex())
                .isEqualTo("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
    }
}
