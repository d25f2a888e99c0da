package eu.sdep.app.v0;

import static eu.sdep.app.support.ActivityJson.activity;
import static eu.sdep.app.support.ApiClient.JSON;
import static eu.sdep.app.support.ApiClient.V0;
import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.Multipart;
import eu.sdep.app.support.TestServer;
import eu.sdep.app.support.Unique;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.node.ObjectNode;

class ActivitiesTest {
    private static final String LIST = V0 + "/ca/activities";
    private static final String SUBMIT = V0 + "/str/activities";

    private final TestServer server = TestServer.shared();
    private final ApiClient authority = server.authority();
    private final ApiClient platform = server.platform();
    private final String area = authority.newArea();

    @Test
    void aSubmissionIsAnsweredAndListedInTheFormOfTheContract() {
        Answer stored = platform.submit(
                        activity("stay", area).with("activityName", " Loft 🏠 ").with("unknown", 1))
                .expect(201);

        String start = """
                {"activityId":"stay","activityName":" Loft 🏠 ","areaId":"%s","competentAuthorityId":"%2$s",\
                "competentAuthorityName":"Name of %2$s","url":"https://rentals.example/17",\
                "address":{"thoroughfare":"Mill Lane","locatorDesignatorNumber":8,"locatorDesignatorLetter":null,\
                "locatorDesignatorAddition":null,"postCode":"4411ZX","postName":"Eastby"},\
                "registrationNumber":"R-2291","numberOfGuests":2,"countryOfGuests":["SWE","PRT"],\
                "temporal":{"startDatetime":"2026-03-06T15:00:00Z","endDatetime":"2026-03-09T09:30:00Z"},""".formatted(area, authority.id());
        String sender = "\"platformId\":\"%1$s\",\"platformName\":\"Name of %1$s\",".formatted(platform.id());
        String end = "\"createdAt\":\"%s\"}".formatted(stored.string("/createdAt"));
        assertThat(stored.text()).isEqualTo(start + end);
        assertThat(authority.get(LIST).text()).isEqualTo("{\"activities\":[" + start + sender + end + "]}");
        assertThat(authority.get(LIST + "/count").text()).isEqualTo("{\"count\":1}");
    }

    @Test
    void absentValuesAreNullExceptTheName() {
        platform.submit(activity("stay", area).without("numberOfGuests").withRaw("countryOfGuests", "null"))
                .expect(201);

        assertThat(authority.get(LIST).text())
                .contains("\"numberOfGuests\":null,\"countryOfGuests\":null")
                .doesNotContain("activityName");
    }

    @Test
    void otherFormsOfInputAreReadBackInTheUsualForm() {
        platform.submit(activity("stay", area)
                        .without("numberOfGuests")
                        .with("number_of_guests", "3")
                        .with("temporal.startDatetime", "2025-01-01 00:30+0200")
                        .with("temporal.endDatetime", 1_777_629_600_120L))
                .expect(201);

        assertThat(authority.get(LIST).text())
                .contains(
                        "\"numberOfGuests\":3",
                        "\"startDatetime\":\"2024-12-31T22:30:00Z\",\"endDatetime\":\"2026-05-01T10:00:00.120000Z\"");
    }

    @Test
    void theExtremesOfEveryFieldSurviveStorage() {
        String awkward = "\"\\{NULL},'%;\t\n\u0001\u2028🏠";
        Answer stored = platform.submit(activity("a".repeat(64), area)
                        .with("activityName", "🏠".repeat(64))
                        .with("url", awkward)
                        .with("registrationNumber", "NULL")
                        .with("address.thoroughfare", "")
                        .with("address.locatorDesignatorNumber", Integer.MAX_VALUE)
                        .with("address.locatorDesignatorLetter", "βж")
                        .with("address.locatorDesignatorAddition", "")
                        .with("numberOfGuests", 1024)
                        .with("countryOfGuests", Collections.nCopies(1024, "NLD"))
                        .with("temporal.endDatetime", "9999-12-31T23:59:59.9999999Z"))
                .expect(201);

        ObjectNode listed = (ObjectNode) authority.get(LIST).at("/activities/0");
        assertThat(listed.remove(List.of("platformId", "platformName"))).isEqualTo(stored.json());
        assertThat(stored.string("/url")).isEqualTo(awkward);
        assertThat(stored.string("/temporal/endDatetime")).isEqualTo("9999-12-31T23:59:59.999999Z");
    }

    @Test
    void withoutAnIdEverySubmissionIsANewRecord() {
        String first = platform.submit(activity("", area)).expect(201).string("/activityId");
        String second = platform.submit(activity("", area).without("activityId"))
                .expect(201)
                .string("/activityId");

        assertThat(UUID.fromString(first).version()).isEqualTo(4);
        assertThat(authority.get(LIST).each("/activities", "activityId")).containsExactly(second, first);
    }

    @Test
    void theSameIdAgainReplacesTheActivityEvenIfNothingChanged() {
        String first = platform.submit(activity("stay", area)).expect(201).string("/createdAt");
        String second = platform.submit(activity("stay", area)).expect(201).string("/createdAt");

        assertThat(Instant.parse(second)).isAfter(Instant.parse(first));
        assertThat(authority.get(LIST).each("/activities", "createdAt")).containsExactly(second);
        assertThat(authority.count("/ca/activities")).isEqualTo(1);
    }

    @Test
    void everyWrongFieldHasItsOwnEntry() {
        platform.submit(activity("Stay", area)
                        .without("url")
                        .with("countryOfGuests", List.of())
                        .with("temporal.endDatetime", "2026-03-01"))
                .expectError(
                        422,
                        "string_pattern_mismatch body.activityId",
                        "missing body.url",
                        "too_short body.countryOfGuests",
                        "value_error body.temporal.endDatetime");

        assertThat(authority.get(LIST).text()).isEqualTo("{\"activities\":[]}");
    }

    @Test
    void v0RefusesWhatOnlyLaterFacesTake() {
        platform.submit(activity("stay", area)
                        .with("address.thoroughfare", "Lieu-dit Les Sapins")
                        .without("address.locatorDesignatorNumber"))
                .expectError(422, "missing body.address.locatorDesignatorNumber");
        platform.submit(activity("stay", area).with("address.locatorDesignatorNumber", "27-C"))
                .expectError(422, "int_parsing body.address.locatorDesignatorNumber");
        platform.submit(activity("stay", area).with("url", "u".repeat(300)))
                .expectError(422, "string_too_long body.url");
        platform.submit(activity("stay", area).with("countryOfGuests", List.of("SWE", "N/A")))
                .expectError(422, "country_alpha3 body.countryOfGuests.1");
        for (String postCode : List.of("3511 AB", "1200-195", "00-625")) {
            platform.submit(activity("stay", area).with("address.postCode", postCode))
                    .expectError(422, "string_pattern_mismatch body.address.postCode");
        }
    }

    @Test
    void anUnknownAreaIsABusinessErrorThatScriptsRecognise() {
        Answer refused = platform.submit(activity("stay", Unique.id("nowhere"))).expect(422);

        assertThat(refused.string("/detail/0/type")).isEqualTo("business_logic_error");
        assertThat(refused.string("/detail/0/msg")).containsPattern("area.*not found");
    }

    @Test
    void aBodyThatIsNoJsonObjectIsRefused() {
        platform.post(SUBMIT, JSON, "{\"url\":").expectError(422, "json_invalid");
        platform.post(SUBMIT, JSON, "").expectError(422, "json_invalid");
        platform.post(SUBMIT, JSON, "[]").expectError(422, "model_attributes_type");
    }

    @Test
    void aBodyBeyondTheLimitsIsRefused() {
        platform.post(SUBMIT, JSON, " ".repeat(1 << 20) + activity("stay", area))
                .expectError(413, "validation_error");
        platform.submit(activity("stay", area).withRaw("extra", "[".repeat(33) + "]".repeat(33)))
                .expectError(422, "json_invalid");
    }

    @Test
    void aByteOrderMarkIsIgnored() {
        platform.post(SUBMIT, JSON, "\uFEFF" + activity("stay", area)).expect(201);
    }

    @Test
    void earlierActivitiesKeepTheirNamesAndStayVisibleAfterARenameOrANewAreaVersion() {
        platform.submit(activity("before", area)).expect(201);
        server.renamed(authority, "New Council").upload(Multipart.area(area)).expect(201);
        server.renamed(platform, "New Rentals").submit(activity("after", area)).expect(201);

        Answer list = authority.get(LIST);
        assertThat(list.each("/activities", "platformName")).containsExactly("New Rentals", "Name of " + platform.id());
        assertThat(list.each("/activities", "competentAuthorityName"))
                .containsExactly("New Council", "Name of " + authority.id());
        assertThat(authority.count("/ca/activities")).isEqualTo(2);
    }
}
