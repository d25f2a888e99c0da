package eu.sdep.app;

import static eu.sdep.app.support.ActivityJson.activity;
import static eu.sdep.app.support.ApiClient.FORM;
import static eu.sdep.app.support.ApiClient.JSON;
import static eu.sdep.app.support.ApiClient.REGISTRY;
import static eu.sdep.app.support.ApiClient.V0;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.Multipart;
import eu.sdep.app.support.TestServer;
import eu.sdep.infra.client.ClientRole;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Seeded nonsense in every part of a request. Whatever the server makes of it, it never fails. */
class HostileInputTest {
    private static final int ROUNDS = 300;
    private static final List<String> TEXTS = List.of(
            "",
            " ",
            "\0",
            "a\0b",
            ".",
            "..",
            "../..",
            "/",
            "\\",
            "%",
            "%zz",
            ";a=b",
            "\"",
            "' or 1=1 --",
            "{}",
            "${x}",
            "*",
            "-1",
            "0",
            "1",
            "1e999999999",
            "99999999999999999999",
            "9223372036854775807",
            "null",
            "é",
            "🏠",
            "\u202e",
            "\r\nX: y",
            "\t",
            "count",
            "bulk",
            "versions",
            "a".repeat(65),
            "a".repeat(3000));
    private static final List<String> VALUES = List.of(
            "null",
            "true",
            "0",
            "-0.0",
            "-1",
            "2147483648",
            "1e999999999",
            "-1e-999999999",
            "1e300",
            "253402300799999",
            "\"\"",
            "\"\\u0000\"",
            "\"\\ud800\"",
            "\"\\uffff\"",
            "\"9999-12-31T23:59:59.999999-23:59\"",
            "\"0001-01-01T00:00+23:59\"",
            "\"2026-02-30\"",
            "[]",
            "[[]]",
            "[null]",
            "{}",
            "{\"\\u0000\":1}",
            "\"" + "é".repeat(200) + "\"",
            "[".repeat(100) + "]".repeat(100));
    private static final List<String> FIELDS = List.of(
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
    private static final List<String> HEADER_VALUES = List.of(
            "",
            "*",
            "*/*",
            "/",
            ";",
            ",",
            "\"",
            "W/\"",
            "\"99999999999999999999\"",
            "bytes=9-1",
            "text/html",
            "application/xml",
            "application/json;charset=nonsense",
            "application/json;q=x",
            "application/*",
            "multipart/form-data",
            "multipart/form-data; boundary=",
            "multipart/mixed; boundary=x",
            FORM,
            FORM + ";charset=nonsense",
            "gzip",
            "Bearer",
            "Bearer a.b.c",
            "Bearer e30.e30.",
            "Basic",
            "Basic AA==",
            "Basic ADoA",
            "for=\"[",
            "a".repeat(3000));
    private static final List<String> HEADERS = List.of(
            "Accept",
            "Accept-Language",
            "Authorization",
            "Content-Type",
            "Content-Encoding",
            "Cookie",
            "Forwarded",
            "If-Match",
            "If-None-Match",
            "If-Modified-Since",
            "Origin",
            "Range",
            "X-Forwarded-Port",
            "X-Request-Id");
    private static final List<String> PATHS = List.of(
            "/@",
            V0 + "/@",
            V0 + "/ca/areas/@",
            V0 + "/str/areas/@",
            REGISTRY + "/@",
            REGISTRY + "/activities/@/@",
            REGISTRY + "/activities/@/@/versions",
            REGISTRY + "/areas/@/@",
            REGISTRY + "/areas/@/@/versions",
            REGISTRY + "/areas/@/@/file",
            REGISTRY + "/platforms/@",
            REGISTRY + "/platforms/@/versions",
            REGISTRY + "/authorities/@");
    private static final List<String> LISTS = List.of(
            V0 + "/ca/areas",
            V0 + "/ca/activities",
            V0 + "/str/areas",
            REGISTRY + "/activities",
            REGISTRY + "/areas",
            REGISTRY + "/platforms",
            REGISTRY + "/authorities",
            REGISTRY + "/events",
            REGISTRY + "/requests");

    private final Random random = new Random(1028);
    private final TestServer server = TestServer.shared();
    private final ApiClient authority = server.authority();
    private final ApiClient platform = server.platform();
    private final ApiClient overseer = server.client(ClientRole.AUDITOR, ClientRole.OPERATOR);
    private final String area = authority.newArea();
    private final List<String> failures = new ArrayList<>();
    private final Set<Integer> statuses = new HashSet<>();

    @AfterEach
    void theServerNeverFailedAndStillReadsWhatItTook() {
        assertThat(failures).isEmpty();
        assertThat(statuses)
                .as("one guard must not have turned everything away")
                .hasSizeGreaterThan(1);
        assertThat(authority.get(V0 + "/ca/activities").expect(200).at("/activities"))
                .hasSize((int) authority.count("/ca/activities"));
        for (String id : authority.get(V0 + "/ca/areas").expect(200).each("/areas", "areaId")) {
            authority.get(V0 + "/ca/areas/" + id).expect(200);
        }
    }

    @Test
    void noValueInAnyFieldFailsItsBatch() {
        for (String field : FIELDS) {
            for (String value : VALUES) {
                note(value, platform.submitBulk(activity("", area).withRaw(field, value), activity("fine", area)));
            }
        }
    }

    @Test
    void noDamagedBodyFailsTheServer() {
        for (int round = 0; round < ROUNDS; round++) {
            String item = activity("stay", area).toString();
            note(round, platform.send("POST", V0 + "/str/activities", JSON, damaged(item.getBytes(UTF_8))));
            note(
                    round,
                    platform.send(
                            "POST",
                            V0 + "/str/activities/bulk",
                            JSON,
                            damaged(("{\"activities\":[" + item + "]}").getBytes(UTF_8))));
        }
    }

    @Test
    void noTokenRequestFailsTheServer() {
        for (String text : TEXTS) {
            note(text, server.anonymous().post(V0 + "/auth/token", FORM, "client_id=" + text + "&client_secret=x"));
            note(
                    text,
                    server.anonymous()
                            .post(
                                    V0 + "/auth/token",
                                    FORM,
                                    "client_id=" + platform.id() + "&client_secret=" + ApiClient.encode(text)));
        }
    }

    @Test
    void noPathOrMethodFailsTheServer() {
        for (int round = 0; round < 3 * ROUNDS; round++) {
            ApiClient caller = anyOf(List.of(authority, platform, overseer));
            String path = anyOf(PATHS)
                    .replace("@/@", anyOf(List.of("@", caller.id())) + "/@")
                    .replace("@", ApiClient.encode(anyOf(TEXTS)));
            note(
                    round,
                    caller.send(
                            anyOf(List.of(
                                    "GET",
                                    "GET",
                                    "GET",
                                    "DELETE",
                                    "DELETE",
                                    "POST",
                                    "PUT",
                                    "HEAD",
                                    "OPTIONS",
                                    "PROPFIND")),
                            path,
                            null,
                            null));
        }
    }

    @Test
    void noQueryFailsTheServer() {
        for (int round = 0; round < 3 * ROUNDS; round++) {
            String list = anyOf(LISTS);
            String name = anyOf(List.of(
                    "limit",
                    "offset",
                    "cursor",
                    "after",
                    "type",
                    "stream",
                    "actor",
                    "areaId",
                    "status",
                    "createdAtFrom",
                    "clientId",
                    "requestId",
                    ApiClient.encode(anyOf(TEXTS))));
            String text = anyOf(TEXTS);
            String value = anyOf(List.of(
                    ApiClient.encode(text),
                    ApiClient.encode(text),
                    "%ff%00",
                    Base64.getUrlEncoder().withoutPadding().encodeToString(text.getBytes(UTF_8))));
            note(round, callerOf(list).get(list + "?" + name + "=" + value));
        }
    }

    @Test
    void noHeaderFailsTheServer() {
        for (String header : HEADERS) {
            for (String value : HEADER_VALUES) {
                String read = anyOf(List.of(
                        V0 + "/ca/areas",
                        V0 + "/ca/areas/" + area,
                        V0 + "/ca/areas/none",
                        REGISTRY + "/areas/" + authority.id() + "/" + area));
                note(header + ": " + value, authority.with(header, value).get(read));
                note(
                        header + ": " + value,
                        switch (random.nextInt(4)) {
                            case 0 -> platform.with(header, value).submit(activity("stay", area));
                            case 1 -> authority.with(header, value).upload(Multipart.area(area));
                            case 2 ->
                                platform.with(header, value)
                                        .delete(REGISTRY + "/activities/" + platform.id() + "/none");
                            default ->
                                server.anonymous().with(header, value).post(V0 + "/auth/token", FORM, "client_id=x");
                        });
            }
        }
    }

    @Test
    void noUploadFailsTheServer() {
        for (String text : TEXTS) {
            note(text, authority.upload(new Multipart().file(text, new byte[1])));
            note(
                    text,
                    authority.upload(
                            Multipart.area(area).field("areaName", text).field(text, text)));
            note(
                    text,
                    authority.upload(new Multipart()
                            .part(
                                    "Content-Disposition: form-data; name=file; filename*=" + text + "''%" + text,
                                    new byte[1])));
            note(
                    text,
                    authority.upload(Multipart.area(area)
                            .part(
                                    "Content-Disposition: form-data; name=areaName\r\nContent-Type: text/plain; charset="
                                            + text,
                                    new byte[] {-1})));
        }
        for (int round = 0; round < ROUNDS; round++) {
            note(
                    round,
                    authority.send(
                            "POST",
                            V0 + "/ca/areas",
                            Multipart.CONTENT_TYPE,
                            damaged(Multipart.area(area).bytes())));
        }
    }

    private ApiClient callerOf(String list) {
        if (list.startsWith(REGISTRY)) {
            return overseer;
        }
        return list.contains("/ca/") ? authority : platform;
    }

    private byte[] damaged(byte[] body) {
        for (int hits = 1 + random.nextInt(3); hits > 0; hits--) {
            body[random.nextInt(body.length)] = (byte) random.nextInt(256);
        }
        return random.nextInt(4) == 0 ? Arrays.copyOf(body, random.nextInt(body.length)) : body;
    }

    private <T> T anyOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private void note(Object input, Answer answer) {
        statuses.add(answer.status());
        if (answer.status() >= 500) {
            failures.add(input + ": " + answer);
        }
    }
}
