package eu.sdep.app.support;

import eu.sdep.infra.signin.BrowserKey;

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

    /** With the cookie that an answer has set. */
    public static Visitor from(ApiClient anonymous, Answer answer) {
        String cookie = answer.header("Set-Cookie").split(";")[0];
        return new Visitor(anonymous.with("Cookie", cookie), new BrowserKey(cookie.split("=")[1]).token("csrf"));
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
