package eu.sdep.api;

import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.api.common.Health;
import eu.sdep.api.common.TokenResponse;
import eu.sdep.api.error.ErrorBody;
import eu.sdep.api.error.FieldError;
import eu.sdep.api.error.Problem;
import eu.sdep.api.error.Refused;
import eu.sdep.api.input.Item;
import eu.sdep.api.model.ActivityVersion;
import eu.sdep.api.model.AreaVersion;
import eu.sdep.api.model.Outcome;
import eu.sdep.api.model.PartyVersion;
import eu.sdep.api.model.Refusal;
import eu.sdep.api.model.Version;
import eu.sdep.api.registry.RegistryActivity;
import eu.sdep.api.v0.V0Activity;
import eu.sdep.api.v0.V0BulkResult;
import eu.sdep.events.AreaContent;
import eu.sdep.events.Digest;
import eu.sdep.events.Guests;
import eu.sdep.events.PartyKind;
import eu.sdep.events.Regulation;
import eu.sdep.events.Status;
import eu.sdep.events.Stay;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

/** Existing clients match text, so the order of keys and the choice between null and absent are part of the contract. */
class WireFormTest {
    private static final Instant NOW = Instant.parse("2026-04-02T07:15:09.120Z");
    private static final Version FIRST = new Version(1, 7, NOW, null);
    private static final AreaVersion AREA = new AreaVersion(
            "west",
            new AreaContent(null, Regulation.ALL, "west.zip", Digest.of()),
            party(PartyKind.AUTHORITY, "eastby"),
            FIRST);

    @Test
    void anErasedActivityKeepsItsKeysInV0() {
        assertThat(json(V0Activity.of(erased()))).isEqualTo("""
                {"activityId":"stay","areaId":"west","competentAuthorityId":"eastby","competentAuthorityName":"EASTBY",\
                "url":null,"address":null,"registrationNumber":null,"numberOfGuests":null,"countryOfGuests":null,\
                "temporal":{"startDatetime":"2026-04-02T07:15:09.120000Z","endDatetime":"2026-04-02T07:15:10Z"},\
                "platformId":"rentals","platformName":"RENTALS","createdAt":"2026-04-02T07:15:09.120000Z"}""");
    }

    @Test
    void anErasedActivityLacksItsDwellingDetailsInTheRegistry() {
        assertThat(json(RegistryActivity.of(erased())))
                .doesNotContain("activityName", "url", "address", "registrationNumber")
                .endsWith("\"version\":1,\"position\":7,\"endedAt\":null,\"erased\":true}");
    }

    @Test
    void aBulkResultPairsOutcomesWithTheValidItems() {
        Item valid = new Item.Valid(null, null);
        Item invalid = new Item.Invalid(
                "X",
                List.of(
                        FieldError.at("url", "missing", "one"),
                        FieldError.at("postName", "missing", "two").under("address")));

        V0BulkResult result = V0BulkResult.of(
                List.of(valid, invalid, valid),
                List.of(
                        new Outcome.Stored(erased(), Outcome.Effect.CREATED),
                        new Outcome.Rejected("late", Refusal.AREA_NOT_FOUND)));

        assertThat(result.httpStatus()).isEqualTo(200);
        assertThat(json(result)).isEqualTo("""
                {"totalReceived":3,"succeeded":1,"failed":2,"results":[\
                {"activityIndex":0,"activityId":"stay","status":"OK","errorMessage":null},\
                {"activityIndex":1,"activityId":"X","status":"NOK","errorMessage":"url: one; address.postName: two"},\
                {"activityIndex":2,"activityId":"late","status":"NOK",\
                "errorMessage":"areaId: area not found: it is unknown or was deleted"}]}""");
    }

    @Test
    void anErrorHasALocationOnlyWhenItConcernsAField() {
        Refused refused = Refused.body(
                List.of(FieldError.at("url", "missing", "one"), new FieldError(List.of(), "json_invalid", "two")));

        assertThat(json(ErrorBody.of(refused))).isEqualTo("""
                {"detail":[{"msg":"one","type":"missing","loc":["body","url"]},{"msg":"two","type":"json_invalid"}]}""");
    }

    @Test
    void aProblemPointsAtItsFields() {
        assertThat(json(Problem.of(Refused.query(FieldError.at("a/b", "unknown", "is unknown")), "/list")))
                .isEqualTo("""
                {"type":"about:blank","title":"Bad Request","status":400,"detail":"a/b: is unknown","instance":"/list",\
                "errors":[{"pointer":"#/query/a~1b","detail":"is unknown"}]}""");
    }

    @Test
    void theTokenAndHealthAnswersUseSnakeCase() {
        assertThat(json(TokenResponse.bearer("t", 300)))
                .isEqualTo("{\"access_token\":\"t\",\"token_type\":\"Bearer\",\"expires_in\":300}");
        assertThat(json(Health.of(false))).isEqualTo("{\"database_available\":\"NOK\"}");
    }

    private static ActivityVersion erased() {
        return new ActivityVersion(
                "stay",
                party(PartyKind.PLATFORM, "rentals"),
                AREA,
                Status.FINISHED,
                new Stay(NOW, NOW.plusMillis(880)),
                new Guests(null, null),
                null,
                true,
                FIRST);
    }

    private static PartyVersion party(PartyKind kind, String id) {
        return new PartyVersion(kind, id, new UUID(0, 1), id.toUpperCase(Locale.ROOT), FIRST);
    }

    private static String json(Object value) {
        return JsonMapper.shared().writeValueAsString(value);
    }
}
