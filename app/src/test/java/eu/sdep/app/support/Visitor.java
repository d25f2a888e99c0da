package eu.sdep.app.support;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Somebody at the console, over plain HTTP. */
public record Visitor(ApiClient http, String csrf) {
    public static Visitor arrive(TestServer server) {
        return from(server.anonymous(), server.anonymous().get("/console/sign-in"));
    }

    public static Visitor signedIn(TestServer server, ApiClient client) {
        return from(
                server.anonymous(),
                arrive(server)
                        .post("/sign-in", "clientId=" + client.id() + "&secret=" + client.secret())
                        .expect(303));
    }

    /** With the cookie that an answer has set, and the CSRF token that the pages then hold, if they have a form. */
    public static Visitor from(ApiClient anonymous, Answer answer) {
        ApiClient browser = anonymous.with("Cookie", answer.header("Set-Cookie").split(";")[0]);
        Matcher field = Pattern.compile("name=\"csrf\" value=\"(.*?)\"")
                .matcher(browser.get("/console/sign-in").text());
        return new Visitor(browser, field.find() ? field.group(1) : "");
    }

    public Answer get(String path) {
        return http.get("/console" + path);
    }

    public Answer post(String path, String fields) {
        return http.post("/console" + path, ApiClient.FORM, "csrf=" + csrf + "&" + fields);
    }

    public Answer post(String path, Multipart form) {
        return http.send(
                "POST",
                "/console" + path,
                Multipart.CONTENT_TYPE,
                form.field("csrf", csrf).bytes());
    }
}
