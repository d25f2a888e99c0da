package eu.sdep.console.signin;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.FieldError;
import eu.sdep.api.error.Refused;
import eu.sdep.console.page.Form;
import eu.sdep.console.page.Visit;
import eu.sdep.infra.signin.BrowserKey;
import eu.sdep.infra.signin.SignIns;
import eu.sdep.infra.token.CodeFlow;
import eu.sdep.infra.token.TokenGrant;
import eu.sdep.infra.token.VerifiedToken;
import eu.sdep.infra.web.Route;
import java.util.List;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Visit.ROOT)
public final class SignInPages {
    private final SignIns signIns;
    private final TokenGrant grant;
    private final CodeFlow codeFlow;
    private final Shortcuts shortcuts;

    SignInPages(SignIns signIns, TokenGrant grant, CodeFlow codeFlow, Shortcuts shortcuts) {
        this.signIns = signIns;
        this.grant = grant;
        this.codeFlow = codeFlow;
        this.shortcuts = shortcuts;
    }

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
    ResponseEntity<String> signIn(Visit visit, Form form) {
        if (codeFlow.isInUse()) {
            throw new Refused(Cause.FORBIDDEN, "Sign in through the identity provider");
        }
        try {
            return enter(
                    visit,
                    grant.signIn(
                            form.value("clientId").strip(), form.value("secret").strip()),
                    form.value("then"));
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
    ResponseEntity<String> start(Visit visit) {
        // A link from another site must not sign anybody out.
        return Visit.goTo(
                visit.signedIn()
                        ? Visit.ROOT
                        : codeFlow.start(visit.use(BrowserKey.generate())).toString());
    }

    @GetMapping("/sign-in/return")
    @Route(
            id = "finishSignIn",
            summary = "Comes back from the external issuer",
            action = "token",
            resource = "auth",
            open = true)
    ResponseEntity<String> finish(Visit visit) {
        try {
            return enter(
                    visit,
                    codeFlow.finish(
                            visit.browser(),
                            visit.query().orEmpty("state"),
                            visit.query().orEmpty("code")),
                    "");
        } catch (Refused refused) {
            if (refused.reason() != Cause.UNAUTHENTICATED) {
                throw refused;
            }
            return show(
                    visit,
                    new Form(
                            Form.EMPTY.values(),
                            List.of(new FieldError(List.of(), "refused", refused.getMessage())),
                            refused.reason().status()));
        }
    }

    @PostMapping("/sign-out")
    @Route(id = "signOut", summary = "Signs out", action = "delete", resource = "auth")
    ResponseEntity<String> signOut(Visit visit, Form form) {
        signIns.end(visit.browser());
        visit.use(BrowserKey.generate());
        return Visit.goTo(Visit.link("/sign-in", "done", "signedOut"));
    }

    private ResponseEntity<String> enter(Visit visit, VerifiedToken token, String then) {
        signIns.end(visit.browser());
        visit.use(signIns.begin(token));
        return Visit.goTo(then.matches(Visit.ROOT + "/[\\w./?&=%+*-]{0,2000}") ? then : Visit.ROOT);
    }

    private ResponseEntity<String> show(Visit visit, Form form) {
        return visit.show(form.status(), "signIn", new SignIn(form, codeFlow.isInUse(), shortcuts.all()));
    }
}
