package eu.sdep.app.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.util.List;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What the server answered to one request. */
public final class Answer {
    private static final int SHOWN_CHARACTERS = 1000;

    private final String request;
    private final HttpResponse<byte[]> response;

    Answer(String request, HttpResponse<byte[]> response) {
        this.request = request;
        this.response = response;
    }

    public int status() {
        return response.statusCode();
    }

    public Answer expect(int status) {
        assertThat(status()).as("%s", this).isEqualTo(status);
        return this;
    }

    /** Expects a v0 error body; each fault is its {@code type}, followed by its dotted {@code loc} if it has one. */
    public Answer expectError(int status, String... faults) {
        expect(status);
        assertThat(at("/detail").valueStream().map(Answer::fault))
                .as("%s", this)
                .containsExactly(faults);
        return this;
    }

    public Answer expectProblem(int status) {
        expect(status);
        assertThat(header("Content-Type")).as("%s", this).startsWith("application/problem+json");
        assertThat(at("/status").intValue()).isEqualTo(status);
        return this;
    }

    /** Null when absent. */
    public String header(String name) {
        return response.headers().firstValue(name).orElse(null);
    }

    public long position() {
        assertThat(header("Sdep-Position")).as("Sdep-Position of %s", this).isNotNull();
        return Long.parseLong(header("Sdep-Position"));
    }

    public byte[] bytes() {
        return response.body();
    }

    public String text() {
        return new String(bytes(), UTF_8);
    }

    public JsonNode json() {
        return JsonMapper.shared().readTree(bytes());
    }

    /** Fails when there is nothing at this JSON Pointer. */
    public JsonNode at(String pointer) {
        JsonNode value = json().at(pointer);
        assertThat(value.isMissingNode())
                .as("%s is missing from %s", pointer, this)
                .isFalse();
        return value;
    }

    public String string(String pointer) {
        return at(pointer).stringValue();
    }

    /** One field of each object in an array, as text; null for a JSON null. */
    public List<String> each(String arrayPointer, String field) {
        return at(arrayPointer)
                .valueStream()
                .map(item -> item.required(field))
                .map(value -> value.isNull() ? null : value.asString())
                .toList();
    }

    @Override
    public String toString() {
        String text = text();
        return request + " -> " + status() + " " + text.substring(0, Math.min(text.length(), SHOWN_CHARACTERS));
    }

    private static String fault(JsonNode detail) {
        String loc = detail.path("loc").valueStream().map(JsonNode::asString).collect(Collectors.joining("."));
        return (detail.required("type").stringValue() + " " + loc).strip();
    }
}
