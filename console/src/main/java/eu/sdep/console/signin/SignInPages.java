package eu.sdep.console.signin;

import static java.util.Objects.requireNonNullElse;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.FieldError;
import eu.sdep.api.error.Refused;
import eu.sdep.console.page.Csrf;
import eu.sdep.console.page.Form;
import eu.sdep.console.page.Visit;
import eu.sdep.infra.token.CodeFlow;
import eu.sdep.infra.token.TokenGrant;
import eu.sdep.infra.token.VerifiedToken;
import eu.sdep.infra.web.QueryString;
import eu.sdep.infra.web.Route;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.util.List;
import java.util.Optional;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseCookie;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.security.web.authentication.logout.SecurityContextLogoutHandler;
import org.springframework.security.web.authentication.preauth.PreAuthenticatedAuthenticationToken;
import org.springframework.security.web.context.HttpSessionSecurityContextRepository;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.util.WebUtils;

@RestController
@RequestMapping(Visit.ROOT)
public record SignInPages(Csrf csrf, TokenGrant grant, CodeFlow codeFlow, Shortcuts shortcuts) {
    /** Holds an attempt to sign in while the browser is at the external issuer. */
    private static final String ATTEMPT_COOKIE = "sdep-sign-in";

    public record SignIn(Form form, boolean external, List<Shortcuts.Shortcut> shortcuts) {}

    @GetMapping("/sign-in")
    @Route(id = "signInPage", summary = "Asks who you are", action = Route.UNLOGGED, open = true)
    ResponseEntity<String> page(Visit visit) {
        return show(visit, Form.EMPTY.with("then", visit.query().orEmpty("then")));
    }

    @PostMapping("/sign-in")
    @Route(
            id = "signIn",
            summary = "Signs in by client id and secret",
            action = "token",
            resource = "auth",
            open = true)
    ResponseEntity<String> signIn(Visit visit, Form form, HttpServletRequest request) {
        if (codeFlow.isInUse()) {
            throw new Refused(Cause.FORBIDDEN, "Sign in through the identity provider");
        }
        try {
            VerifiedToken token = grant.signIn(
                    form.value("clientId").strip(), form.value("secret").strip());
            return enter(visit, request, token, form.value("then"));
        } catch (Refused refused) {
            if (refused.reason().passes()) {
                throw refused;
            }
            var wrong = FieldError.at("secret", "credentials", "the client id or the secret is wrong")
                    .under("body");
            return show(
                    visit, new Form(form.values().with("secret", ""), List.of(wrong), Cause.UNAUTHENTICATED.status()));
        }
    }

    @GetMapping("/sign-in/external")
    @Route(id = "startSignIn", summary = "Goes to the external issuer", action = Route.UNLOGGED, open = true)
    ResponseEntity<String> start(Visit visit, HttpServletRequest request) {
        if (visit.signedIn()) {
            return Visit.goTo(Visit.ROOT);
        }
        CodeFlow.Start start = codeFlow.start();
        ResponseCookie cookie = ResponseCookie.from(ATTEMPT_COOKIE, start.attempt())
                .path(Visit.ROOT)
                .httpOnly(true)
                .secure(request.isSecure() || visit.settings().isHttps())
                .sameSite("Lax")
                .build();
        visit.response().addHeader(HttpHeaders.SET_COOKIE, cookie.toString());
        return Visit.goTo(start.address());
    }

    @GetMapping("/sign-in/return")
    @Route(
            id = "finishSignIn",
            summary = "Comes back from the external issuer",
            action = "token",
            resource = "auth",
            open = true)
    ResponseEntity<String> finish(Visit visit, HttpServletRequest request) {
        Cookie cookie = WebUtils.getCookie(request, ATTEMPT_COOKIE);
        String attempt = cookie == null ? "" : requireNonNullElse(cookie.getValue(), "");
        QueryString query = visit.query();
        try {
            return enter(visit, request, codeFlow.finish(attempt, query.orEmpty("state"), query.orEmpty("code")), "");
        } catch (Refused refused) {
            if (refused.reason() != Cause.UNAUTHENTICATED) {
                throw refused;
            }
            return show(visit, Form.EMPTY.failed(refused));
        }
    }

    @PostMapping("/sign-out")
    @Route(id = "signOut", summary = "Signs out", action = "delete", resource = "auth")
    ResponseEntity<String> signOut(Visit visit, Form form, HttpServletRequest request) {
        new SecurityContextLogoutHandler().logout(request, visit.response(), null);
        return Visit.goTo(Visit.link("/sign-in", "done", "signedOut"));
    }

    private ResponseEntity<String> enter(Visit visit, HttpServletRequest request, VerifiedToken token, String then) {
        // A new session, so that nobody who knew the browser's earlier cookie or CSRF token shares this sign-in.
        Optional.ofNullable(request.getSession(false)).ifPresent(HttpSession::invalidate);
        var context = new SecurityContextImpl(new PreAuthenticatedAuthenticationToken(token, null, List.of()));
        new HttpSessionSecurityContextRepository().saveContext(context, request, visit.response());
        csrf.saveToken(csrf.generateToken(request), request, visit.response());
        return Visit.goTo(then.matches(Visit.ROOT + "/[\\w./?&=%+*-]{0,2000}") ? then : Visit.ROOT);
    }

    private ResponseEntity<String> show(Visit visit, Form form) {
        return visit.show(form.status(), "signIn", new SignIn(form, codeFlow.isInUse(), shortcuts.all()));
    }
}
