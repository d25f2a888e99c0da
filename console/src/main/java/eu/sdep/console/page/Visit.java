package eu.sdep.console.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import eu.sdep.api.input.QueryParameter;
import eu.sdep.api.input.UploadForm;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.settings.ConsoleSettings;
import eu.sdep.infra.settings.Settings;
import eu.sdep.infra.web.Exchange;
import eu.sdep.infra.web.Face;
import eu.sdep.infra.web.QueryString;
import eu.sdep.query.scope.Scope;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Map;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;

/** One request for a page: who asks, in which language, and with which query. */
public final class Visit {
    public static final String ROOT = Face.CONSOLE_ROOT;
    public static final int PAGE_SIZE = 50;

    private static final TemplateEngine TEMPLATES = TemplateEngine.createPrecompiled(ContentType.Html);

    private final HttpServletRequest request;
    private final HttpServletResponse response;
    private final ConsoleSettings settings;
    private final Language language;
    private final QueryString query;

    Visit(HttpServletRequest request, HttpServletResponse response, Settings settings) {
        this.request = request;
        this.response = response;
        this.settings = settings.console();
        this.language = Language.of(request, settings.timeZone());
        this.query = QueryString.of(request).filledIn();
    }

    public boolean signedIn() {
        return Exchange.of(request).identity() != null;
    }

    public Caller caller() {
        return Exchange.of(request).caller();
    }

    public Scope scope() {
        return Scope.of(caller());
    }

    public boolean is(Role... anyOf) {
        return signedIn() && Arrays.stream(anyOf).anyMatch(caller()::has);
    }

    /** Whether to offer the changes that this role can make to the owner's records. The commands check for themselves. */
    public boolean owns(Role role, String ownerId) {
        return writes(role) && ownerId.equals(caller().identity().clientId());
    }

    public boolean writes(Role role) {
        return is(role) && is(Role.WRITE);
    }

    public Language language() {
        return language;
    }

    public String t(String key, Object... values) {
        return language.text(key, values);
    }

    public String n(Number number) {
        return language.number(number);
    }

    public ConsoleSettings settings() {
        return settings;
    }

    public String path() {
        return Exchange.of(request).path();
    }

    /** Without the parameters that a form left empty. */
    public QueryString query() {
        return query;
    }

    /** This page's address, with one parameter changed. */
    public String with(String parameter, Object value) {
        return path() + "?"
                + query.with("done", "")
                        .with(parameter, value.toString())
                        .filledIn()
                        .encoded();
    }

    /** A console address. The parameters are names and values by turns; an empty value is left out. */
    public static String link(String path, Object... parameters) {
        QueryString query = QueryString.parse("");
        for (int i = 0; i < parameters.length; i += 2) {
            query = query.with(parameters[i].toString(), parameters[i + 1].toString());
        }
        String encoded = query.filledIn().encoded();
        return ROOT + path + (encoded.isEmpty() ? "" : "?" + encoded);
    }

    /** What the write that led here has done; empty if none did. */
    public String notice() {
        return language.textOr("done." + query.orEmpty("done"), "");
    }

    public String csrf() {
        return Csrf.token(request);
    }

    /** The fields of a form that one of our pages sent. */
    Form accept(QueryString fields) {
        Csrf.check(request, fields.orEmpty(Csrf.FIELD));
        return new Form(fields.with(Csrf.FIELD, ""));
    }

    public Form accept(UploadForm upload) {
        QueryString fields = QueryString.parse("");
        for (Map.Entry<String, String> field : upload.fields().entrySet()) {
            fields = fields.with(field.getKey(), field.getValue());
        }
        return accept(fields);
    }

    public ResponseEntity<String> show(String template, Object page) {
        return show(HttpStatus.OK.value(), template, page);
    }

    public ResponseEntity<String> show(int status, String template, Object page) {
        var html = new StringOutput();
        TEMPLATES.render(template + ".jte", Map.of("v", this, "page", page), html);
        return ResponseEntity.status(status)
                .contentType(new MediaType(MediaType.TEXT_HTML, UTF_8))
                .body(html.toString());
    }

    public static ResponseEntity<String> goTo(String address) {
        return ResponseEntity.status(HttpStatus.SEE_OTHER)
                .header(HttpHeaders.LOCATION, address)
                .build();
    }

    /** For a download, which is written straight to the answer. */
    public HttpServletResponse response() {
        return response;
    }

    /** The query as the API would get it. A form sends {@code asOf} as a local time, and the API needs an offset. */
    public QueryString apiQuery() {
        String key = QueryParameter.AS_OF.key();
        try {
            ZonedDateTime asOf = LocalDateTime.parse(query.orEmpty(key)).atZone(language.zone());
            return query.with(key, asOf.toInstant().toString());
        } catch (DateTimeException notALocalTime) {
            return query;
        }
    }
}
