package eu.sdep.api.input;

import static eu.sdep.api.input.Samples.ACTIVITY;
import static eu.sdep.api.input.Samples.JSON;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import eu.sdep.api.error.Refused;
import eu.sdep.api.model.Submission;
import eu.sdep.api.v0.V0ActivityRequest;
import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

class AnyInputTest {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    @Property(seed = "1028", tries = 3000)
    void anyValueInAnyFieldIsTakenOrBlamedOnThatField(@ForAll("paths") String path, @ForAll("values") JsonNode value) {
        ObjectNode activity = (ObjectNode) JSON.readTree(ACTIVITY);
        String[] keys = path.split("\\.");
        (keys.length == 1 ? activity : (ObjectNode) activity.get(keys[0])).set(keys[keys.length - 1], value);

        Item item = V0ActivityRequest.READER.read(activity);

        if (item instanceof Item.Invalid invalid) {
            assertThat(invalid.errors())
                    .isNotEmpty()
                    .allMatch(error -> error.path().get(0).equals(keys[0]));
        } else {
            Submission submission = ((Item.Valid) item).submission();
            assertThat(TextRule.isStorable(submission.dwelling().name()
                            + submission.dwelling().url()
                            + submission.dwelling().address().oneLine()))
                    .isTrue();
        }
    }

    @Property(seed = "1028")
    void aValueThatIsNoActivityIsInvalid(@ForAll("values") JsonNode value) {
        assertThat(V0ActivityRequest.READER.read(value)).isInstanceOf(Item.Invalid.class);
    }

    @Property(seed = "1028", tries = 5000)
    void aDamagedBodyIsReadOrRefused(@ForAll @IntRange(max = 350) int place, @ForAll byte damage, @ForAll boolean cut) {
        byte[] body = Samples.batch(ACTIVITY).getBytes(UTF_8);
        body[place] = damage;

        Throwable thrown = catchThrowable(() ->
                V0ActivityRequest.READER.readBatch(new ByteArrayInputStream(body, 0, cut ? place + 1 : body.length)));

        if (cut || thrown != null) {
            assertThat(thrown).isInstanceOf(Refused.class);
        }
    }

    @Property(seed = "1028")
    void theIdChecksAgreeWithThePublishedPatterns(@ForAll("ids") String id) {
        assertThat(Ids.isV0(id)).isEqualTo(id.matches(Ids.V0_PATTERN));
        assertThat(TextRule.V1_ID.admits(id)).isEqualTo(id.matches(Ids.V1_PATTERN));
        assertThat(Ids.isClientId(id)).isEqualTo(id.matches(Ids.CLIENT_PATTERN));
    }

    @Provide
    Arbitrary<String> ids() {
        return Arbitraries.strings().withChars("azAZ09-._/`{@[: é").ofMaxLength(3);
    }

    @Provide
    Arbitrary<String> paths() {
        return Arbitraries.of(
                "activityId",
                "activityName",
                "areaId",
                "competentAuthorityId",
                "url",
                "address",
                "address.thoroughfare",
                "address.locatorDesignatorNumber",
                "address.locatorDesignatorLetter",
                "address.locatorDesignatorAddition",
                "address.postCode",
                "address.postName",
                "registrationNumber",
                "numberOfGuests",
                "countryOfGuests",
                "temporal",
                "temporal.startDatetime",
                "temporal.endDatetime");
    }

    @Provide
    Arbitrary<JsonNode> values() {
        Arbitrary<JsonNode> scalars = Arbitraries.oneOf(List.<Arbitrary<? extends JsonNode>>of(
                Arbitraries.strings()
                        .withChars("a \0\uD83C\uDFE0")
                        .ofMaxLength(4)
                        .map(NODES::stringNode),
                Arbitraries.strings().withChars("0129-:.+TZ").ofMaxLength(12).map(NODES::stringNode),
                Arbitraries.strings()
                        .withChars("0129-:.+TZ")
                        .ofMaxLength(12)
                        .map(end -> NODES.stringNode("2026-03-07T1" + end)),
                Arbitraries.longs().map(number -> NODES.numberNode(number.longValue())),
                Arbitraries.doubles().map(number -> NODES.numberNode(number.doubleValue())),
                Arbitraries.of(
                        NODES.nullNode(),
                        NODES.booleanNode(true),
                        NODES.numberNode(Double.NaN),
                        NODES.numberNode(new BigDecimal("1e999999999")),
                        NODES.numberNode(BigInteger.TEN.pow(400)))));
        return Arbitraries.oneOf(
                scalars,
                scalars,
                scalars.list().ofMaxSize(3).map(entries -> NODES.arrayNode().addAll(entries)),
                scalars.map(value -> NODES.objectNode().set("postCode", value)));
    }
}
