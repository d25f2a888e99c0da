package eu.sdep.api.input;

import static eu.sdep.api.input.Samples.ACTIVITY;
import static eu.sdep.api.input.Samples.activityWith;
import static eu.sdep.api.input.Samples.batch;
import static eu.sdep.api.input.Samples.faults;
import static eu.sdep.api.input.Samples.stream;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import eu.sdep.api.v0.V0ActivityRequest;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BodiesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '' | body json_invalid
            Mill Lane | body json_invalid
            {"activities":[{} | body json_invalid
            {"activities":[{"a":[ | body json_invalid
            {"activities":[{}]} {} | body json_invalid
            [] | body model_attributes_type
            {} | body.activities missing
            {"activities":null} | body.activities list_type
            {"activities":[]} | body.activities too_short
            {"activities":[{},7]} | body.activities.1 dict_type
            {"activities":[null]} | body.activities.0 dict_type
            {"activities":[{}],"activities":[{}]} | body.activities value_error
            """)
    void aWrongEnvelopeRefusesTheWholeBatch(String body, String fault) {
        Refused refused = refusal(stream(body));

        assertThat(faults(refused.fields())).containsExactly(fault);
        assertThat(refused.getMessage()).doesNotContain("Mill");
    }

    @Test
    void aByteOrderMarkAndUnknownKeysAreIgnored() {
        String body = "\uFEFF{\"before\":{\"activities\":[1]},\"activities\":[" + ACTIVITY + "],\"after\":[]}";

        assertThat(V0ActivityRequest.READER.readBatch(stream(body)))
                .singleElement()
                .isInstanceOf(Item.Valid.class);
    }

    @Test
    void anotherEncodingIsRefusedInsteadOfMisread() {
        byte[] latin1 = batch(activityWith("address.postName", "\"Liège\"")).getBytes(StandardCharsets.ISO_8859_1);

        assertThat(refusal(new ByteArrayInputStream(latin1))).hasMessageContaining("UTF-8");
    }

    @Test
    void theFullestBatchIsWithinTheLimits() {
        String item = activityWith(
                "countryOfGuests", Collections.nCopies(1024, "\"SWE\"").toString());

        assertThat(V0ActivityRequest.READER.readBatch(stream(batch(copies(1000, item)))))
                .hasSize(1000)
                .allMatch(Item.Valid.class::isInstance);
    }

    @Test
    void readingStopsAtTheFirstItemTooMany() {
        String neverClosed = "{\"activities\":[" + copies(1001, "{}") + ", no JSON from here on";

        assertThat(faults(refusal(stream(neverClosed)).fields())).containsExactly("body.activities too_long");
    }

    @Test
    void aBodyBeyondALimitIsRefusedWithTheLimits() {
        List<String> bodies = List.of(
                batch(activityWith("extra", "[".repeat(40) + "]".repeat(40))),
                batch(activityWith("url", '"' + "a".repeat(JsonBodies.MAX_STRING_LENGTH + 1) + '"')),
                batch(activityWith("numberOfGuests", "1".repeat(JsonBodies.MAX_NUMBER_OR_KEY_LENGTH + 1))),
                batch(activityWith("extra", "[" + copies(JsonBodies.MAX_OBJECT_TOKENS, "0") + "]")),
                "{\"extra\":[" + copies(JsonBodies.MAX_BODY_TOKENS, "0") + "]}");

        assertThat(bodies.stream().map(body -> refusal(stream(body)).getMessage()))
                .allMatch(message -> message.contains("beyond the limits"));
    }

    @Test
    void theStreamsOwnRefusalComesThroughUnchanged() {
        Refused tooLarge = new Refused(Cause.TOO_LARGE, "too large");
        InputStream refusing = new InputStream() {
            @Override
            public int read() {
                throw tooLarge;
            }
        };

        assertThat(refusal(new SequenceInputStream(stream("{\"activities\":[{\"url\":\"ht"), refusing)))
                .isSameAs(tooLarge);
    }

    private static String copies(int count, String json) {
        return String.join(",", Collections.nCopies(count, json));
    }

    private static Refused refusal(InputStream body) {
        return catchThrowableOfType(Refused.class, () -> V0ActivityRequest.READER.readBatch(body));
    }
}
