package eu.sdep.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The clients of a run, with real tokens. */
final class Callers {
    private static final Duration RENEWAL = Duration.ofMinutes(3);

    private static final String FORM = "application/x-www-form-urlencoded";

    private final Product product;
    private final Map<String, String> secrets = new HashMap<>();
    private final Map<String, Token> tokens = new ConcurrentHashMap<>();

    private record Token(String header, Instant renewAt) {}

    Callers(Product product) {
        this.product = product;
        register("platform", Stays.PLATFORMS);
        register("authority", Stays.AUTHORITIES);
        register("monitor", 1);
        register("auditor", 1);
    }

    /** The {@code Authorization} header of a client such as {@code authority-0}. */
    String bearer(String role, int number) {
        return tokens.compute(
                        role + "-" + number,
                        (id, known) -> known != null && known.renewAt().isAfter(Instant.now())
                                ? known
                                : signIn(id, requireNonNull(secrets.get(role))))
                .header();
    }

    /** The {@code Cookie} header of the role's first client, signed in to the console. */
    String cookie(String role) {
        Line.Reply page = product.get("/console/sign-in", "Accept: text/html").expect(200);
        String form = "csrf=" + csrfToken(page.body()) + "&clientId=" + role + "-0&secret=" + secrets.get(role);
        return product.send("POST /console/sign-in", page.cookie(), FORM, form)
                .expect(303)
                .cookie();
    }

    static String csrfToken(String page) {
        return page.replaceFirst("(?s).*name=\"csrf\" value=\"([^\"]+).*", "$1");
    }

    /** Starting the jar for each client would take half an hour, so the first one's row is copied. */
    private void register(String role, int count) {
        String added = product.run("client", "add", role + "-0", "--name", "Example " + role, "--role", role);
        secrets.put(
                role,
                JsonMapper.shared().readTree(added).required("clientSecret").stringValue());
        product.sql("""
                insert into sdep.client (id, registration, name, roles, secret_hash)
                select '%1$s-' || number, gen_random_uuid(), name || ' ' || number, roles, secret_hash
                from sdep.client, generate_series(1, %2$d) number where id = '%1$s-0'""".formatted(role, count - 1));
    }

    private Token signIn(String id, String secret) {
        String basic =
                "Authorization: Basic " + Base64.getEncoder().encodeToString((id + ":" + secret).getBytes(UTF_8));
        JsonNode grant = product.send("POST /api/v0/auth/token", basic, FORM, "")
                .expect(200)
                .json();
        return new Token(
                "Authorization: Bearer " + grant.required("access_token").stringValue(),
                Instant.now().plus(RENEWAL));
    }
}
