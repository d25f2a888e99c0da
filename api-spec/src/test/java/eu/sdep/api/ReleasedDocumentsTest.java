package eu.sdep.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.openapitools.openapidiff.core.OpenApiCompare;
import org.openapitools.openapidiff.core.compare.OpenApiDiffOptions;
import org.openapitools.openapidiff.core.model.BackwardIncompatibleProp;
import org.openapitools.openapidiff.core.model.Changed;
import org.openapitools.openapidiff.core.model.ChangedOpenApi;
import org.openapitools.openapidiff.core.model.ChangedSchema;
import org.openapitools.openapidiff.core.model.ComposedChanged;
import org.openapitools.openapidiff.core.output.ConsoleRender;
import tools.jackson.core.JsonPointer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Has openapi-diff compare the committed OpenAPI documents with those of the last release. */
class ReleasedDocumentsTest {
    private static final String RELEASED = "../config/released/openapi.zip";
    private static final JsonMapper JSON = JsonMapper.shared();

    static List<String> documents() throws IOException {
        try (var zip = new ZipFile(RELEASED)) {
            return zip.stream().map(ZipEntry::getName).toList();
        }
    }

    @ParameterizedTest
    @MethodSource("documents")
    void aClientOfTheReleaseKeepsWorking(String name) throws IOException {
        ChangedOpenApi changes = compare(released(name), withoutOrders(JSON.readTree(Path.of("openapi", name))));

        assertThat(breaks(changes)).withFailMessage(() -> report(changes)).isFalse();
    }

    /** Each row sets one value in a released document, or removes it. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true  | /paths/~1areas~1count |
            true  | /paths/~1areas/get/responses/200 |
            true  | /paths/~1areas/get/parameters | []
            true  | /paths/~1areas/get/parameters/0/required | true
            true  | /paths/~1areas/get/operationId | "renamed"
            true  | /components/schemas/Area/properties/areaId |
            true  | /components/schemas/Area/properties/areaName |
            true  | /components/schemas/Area/required | ["areaId"]
            true  | /components/schemas/Area/properties/areaId/type | "integer"
            true  | /components/schemas/Area/properties/areaId/type | ["string", "null"]
            true  | /components/schemas/Activity/properties/numberOfGuests/type | ["string", "null"]
            true  | /components/schemas/ErrorDetail/properties/msg |
            true  | /components/schemas/ActivityRequest/properties/activityName |
            true  | /components/schemas/ActivityRequest/properties/activityName/type | "string"
            true  | /components/schemas/ActivityRequest/properties/url/maxLength | 100
            true  | /components/schemas/ActivityRequest/properties/numberOfGuests/maximum | 100
            true  | /components/schemas/ActivityRequest/properties/status/enum | ["finished"]
            true  | /components/schemas/ActivityRequest/required | ["activityId"]
            true  | /components/schemas/BulkRequest/properties/activities/maxItems | 100
            false | /components/schemas/Area/properties/colour | {"type": "string"}
            false | /components/schemas/ActivityRequest/properties/colour | {"type": "string"}
            false | /components/schemas/ActivityRequest/properties/url/maxLength | 4096
            false | /components/schemas/ActivityRequest/properties/url/type | ["string", "null"]
            """)
    void theComparisonTellsABreakingChangeFromAnAddition(boolean breaks, String pointer, String value)
            throws IOException {
        JsonNode changed = released("str-v1.json");
        JsonPointer place = JsonPointer.compile(pointer);
        var parent = (ObjectNode) changed.at(place.head());
        if (value == null) {
            assertThat(parent.remove(place.last().getMatchingProperty())).isNotNull();
        } else {
            parent.set(place.last().getMatchingProperty(), JSON.readTree(value));
        }

        assertThat(breaks(compare(released("str-v1.json"), changed))).isEqualTo(breaks);
    }

    /** Feeds and webhooks have orders only for a client that asks for their types, which {@code OrdersTest} shows. */
    private static JsonNode withoutOrders(JsonNode document) {
        JsonNode schemas = document.at("/components/schemas");
        if (schemas.has("OrderChange")) {
            ((ObjectNode) schemas.at("/Changes/properties/items"))
                    .set("items", schemas.at("/Changes/properties/items/items/anyOf/0"));
            var types = (ObjectNode) schemas.at("/Webhook/properties/types");
            types.put(
                    "maxItems",
                    ((ArrayNode) types.at("/items/enum"))
                            .removeIf(type -> type.asString().startsWith("Order"))
                            .size());
        }
        return document;
    }

    private static JsonNode released(String name) throws IOException {
        try (var zip = new ZipFile(RELEASED)) {
            return JSON.readTree(zip.getInputStream(zip.getEntry(name)));
        }
    }

    private static ChangedOpenApi compare(JsonNode before, JsonNode after) {
        var options = OpenApiDiffOptions.builder()
                .configProperty(BackwardIncompatibleProp.OPERATION_ID_CHANGED.getPropertyName(), "true")
                .build();
        return OpenApiCompare.fromContents(asVersion30(before), asVersion30(after), null, options);
    }

    private static boolean breaks(Changed change) {
        return change.isIncompatible()
                || (change instanceof ChangedSchema schema && breaksOurPromise(schema))
                || (change instanceof ComposedChanged whole
                        && whole.getChangedElements().stream()
                                .filter(Objects::nonNull)
                                .anyMatch(ReleasedDocumentsTest::breaks));
    }

    /** openapi-diff lets these pass: an optional field goes, an answer gains null, or a request loses it. */
    private static boolean breaksOurPromise(ChangedSchema change) {
        boolean wasNullable = Boolean.TRUE.equals(change.getOldSchema().getNullable());
        boolean isNullable = Boolean.TRUE.equals(change.getNewSchema().getNullable());
        return !change.getMissingProperties().isEmpty()
                || (change.getContext().isRequest() ? wasNullable && !isNullable : !wasNullable && isNullable);
    }

    /** openapi-diff does not look at types as OpenAPI 3.1 writes them, so it gets them as 3.0 does. */
    private static String asVersion30(JsonNode document) {
        writeNullAsAFlag(document);
        return ((ObjectNode) document).put("openapi", "3.0.3").toString();
    }

    private static void writeNullAsAFlag(JsonNode node) {
        if (node instanceof ObjectNode schema && schema.path("type").isArray()) {
            assertThat(schema.path("type").valueStream().map(JsonNode::asString))
                    .hasSize(2)
                    .endsWith("null");
            schema.put("nullable", true).set("type", schema.path("type").get(0));
        }
        node.forEach(ReleasedDocumentsTest::writeNullAsAFlag);
    }

    private static String report(ChangedOpenApi changes) {
        var text = new ByteArrayOutputStream();
        new ConsoleRender().render(changes, new OutputStreamWriter(text, UTF_8));
        return text.toString(UTF_8);
    }
}
