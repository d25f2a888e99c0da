package eu.sdep.app.support;

import static eu.sdep.app.support.ApiClient.JSON;
import static eu.sdep.app.support.ApiClient.REGISTRY;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.json.JsonMapper;

/** Requests about cases and orders. */
public final class Cases {
    private Cases() {}

    public static Answer tryToOpen(ApiClient authority, String dwellingId) {
        return authority.post(REGISTRY + "/cases", JSON, "{\"dwellingId\":\"" + dwellingId + "\"}");
    }

    /** About the dwelling with this number. Gives the case's id. */
    public static String open(ApiClient authority, String number) {
        return tryToOpen(
                        authority,
                        authority
                                .get(REGISTRY + "/dwellings?registrationNumber=" + ApiClient.encode(number))
                                .string("/items/0/dwellingId"))
                .expect(201)
                .string("/caseId");
    }

    public static Answer change(ApiClient authority, String caseId, String json) {
        return authority.send("PATCH", REGISTRY + "/cases/" + caseId, JSON, json.getBytes(UTF_8));
    }

    public static Answer note(ApiClient authority, String caseId, String text) {
        return authority.post(
                REGISTRY + "/cases/" + caseId + "/notes",
                JSON,
                JsonMapper.shared().writeValueAsString(Map.of("text", text)));
    }

    /** An order to remove the usual listing, unless the names and values that follow say otherwise. */
    public static Answer tryToOrder(ApiClient authority, ApiClient platform, Object... fields) {
        Map<Object, Object> order = new HashMap<>(Map.of(
                "platformId",
                platform.id(),
                "kind",
                "remove-listing",
                "reasons",
                "No valid number",
                "urls",
                List.of(ActivityJson.URL)));
        for (int at = 0; at < fields.length; at += 2) {
            order.put(fields[at], fields[at + 1]);
        }
        return authority.post(REGISTRY + "/orders", JSON, JsonMapper.shared().writeValueAsString(order));
    }

    /** Gives the order's path. */
    public static String order(ApiClient authority, ApiClient platform, Object... fields) {
        return tryToOrder(authority, platform, fields).expect(201).header("Location");
    }

    public static Answer answer(ApiClient platform, String order, String outcome) {
        return platform.post(order + "/answer", JSON, "{\"outcome\":\"" + outcome + "\",\"text\":\"Our answer\"}");
    }

    public static Answer step(ApiClient party, String order, String step) {
        return party.send("POST", order + "/" + step, null, null);
    }
}
