package eu.sdep.app.support;

import static eu.sdep.app.support.ActivityJson.activity;
import static eu.sdep.app.support.ApiClient.JSON;
import static eu.sdep.app.support.ApiClient.REGISTRY;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.LocalDate;
import java.util.List;

/** An authority with one area and a cap of 10 nights, and two platforms that take turns to report. */
public final class Town {
    public final ApiClient authority;
    public final List<ApiClient> platforms;
    public final String area;
    private int sent;

    public Town(TestServer server) {
        authority = server.authority();
        platforms = List.of(server.platform(), server.platform());
        area = authority.newArea();
        rules("{\"maxNightsPerYear\":10}").expect(200);
    }

    /** Six nights, on other dates than any stay before. An address is "street; house; flat; town", of which the end may be left out. */
    public ActivityJson stay(String number, String address) {
        String[] parts = (address + ";;;").split(";", -1);
        LocalDate arrival = LocalDate.of(2026, 1, 5).plusWeeks(sent++);
        return on(activity("stay-" + sent, area), arrival + "T15:00:00Z", arrival.plusDays(6) + "T09:00:00Z")
                .with("registrationNumber", number)
                .with("address.thoroughfare", parts[0].strip())
                .with("address.locatorDesignatorNumber", parts[1].isBlank() ? 8 : Integer.parseInt(parts[1].strip()))
                .with("address.locatorDesignatorAddition", parts[2].isBlank() ? null : parts[2].strip())
                .with("address.postName", parts[3].isBlank() ? "Eastby" : parts[3].strip());
    }

    public static ActivityJson on(ActivityJson stay, String from, String until) {
        return stay.with("temporal.startDatetime", from).with("temporal.endDatetime", until);
    }

    public void report(ActivityJson... stays) {
        for (int index = 0; index < stays.length; index++) {
            platforms.get(index % 2).submit(stays[index]).expect(201);
        }
    }

    public String register(String number, String street, String... fields) {
        return Registrations.store(authority, Registrations.item(number, street, fields));
    }

    public Answer rules(String json) {
        return put("/areas/" + authority.id() + "/" + area + "/rules", json);
    }

    public void settings(String json) {
        put("/authorities/" + authority.id() + "/settings", json).expect(200);
    }

    public Answer get(String path) {
        return authority.get(REGISTRY + path).expect(200);
    }

    public Answer post(String path, String json) {
        return authority.post(REGISTRY + path, JSON, json);
    }

    /** Each as its rule and value, sorted. */
    public List<String> findings() {
        return get("/findings")
                .at("/items")
                .valueStream()
                .map(item -> item.get("rule").asString() + " " + item.get("value"))
                .sorted()
                .toList();
    }

    public List<String> dwellings(String field) {
        return get("/dwellings").each("/items", field);
    }

    private Answer put(String path, String json) {
        return authority.send("PUT", REGISTRY + path, JSON, json.getBytes(UTF_8));
    }
}
