package eu.sdep.infra.system;

import eu.sdep.api.common.SignedTokenRequest;
import eu.sdep.api.common.TokenRequest;
import eu.sdep.api.common.TokenResponse;
import eu.sdep.infra.token.TokenGrant;
import eu.sdep.infra.web.Route;
import eu.sdep.infra.web.TokenForm;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.http.HttpHeaders;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
record TokenRoutes(TokenGrant grant) {
    static final String V1 = "/api/auth/v1/token";

    @PostMapping("/api/v0/auth/token")
    @Route(
            id = "post_auth_token",
            summary = "Gives an access token for client credentials",
            action = Route.TOKEN,
            resource = "auth",
            open = true,
            refusals = 401,
            body = TokenRequest.class,
            bodyType = Route.FORM,
            bodyRequired = false)
    TokenResponse v0(HttpServletRequest request) {
        return grant.grantV0(TokenForm.read(request), request.getHeader(HttpHeaders.AUTHORIZATION));
    }

    @PostMapping(V1)
    @Route(
            id = "post_auth_token",
            summary = "Gives an access token for a signed JWT or a client secret",
            action = Route.TOKEN,
            resource = "auth",
            open = true,
            refusals = 401,
            body = SignedTokenRequest.class,
            bodyType = Route.FORM,
            bodyRequired = false)
    TokenResponse v1(HttpServletRequest request) {
        return grant.grantV1(TokenForm.read(request), request.getHeader(HttpHeaders.AUTHORIZATION));
    }
}
