package eu.sdep.infra.openapi;

import eu.sdep.infra.web.Face;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Set;

/** The OpenAPI documents. Each describes the routes under its root, and is served at {@code ROOT/openapi.json}. */
public enum ApiDocument {
    AUTH("auth-v1", "/api/auth/v1", "SDEP v1: tokens", "Access tokens for every API here."),
    STR(
            "str-v1",
            "/api/str/v1",
            "SDEP v1: platforms",
            "The EU-harmonised API: platforms read areas and report activities."),
    CA(
            "ca-v1",
            "/api/ca/v1",
            "SDEP v1: competent authorities",
            "Authorities keep their areas and read the activities filed under them."),
    AMA("ama-v1", "/api/ama/v1", "SDEP v1: monitoring", "All current records, for the activity monitoring authority."),
    STA("sta-v1", "/api/sta/v1", "SDEP v1: statistics", "All current records, for the statistics authority."),
    STR_V2(
            "str-v2",
            "/api/str/v2",
            "SDEP v2: platforms",
            "All of v1, and platforms submit listings for random checks and acknowledge their flags."),
    CA_V2(
            "ca-v2",
            "/api/ca/v2",
            "SDEP v2: competent authorities",
            "All of v1, and authorities read the acknowledged listings in their areas."),
    STA_V2("sta-v2", "/api/sta/v2", "SDEP v2: statistics", "All of v1, and all listings."),
    LSA(
            "lsa-v2",
            "/api/lsa/v2",
            "SDEP v2: screening",
            "The listing screening authority reads the pending listings and flags them."),
    LMA(
            "lma-v2",
            "/api/lma/v2",
            "SDEP v2: monitoring of listings",
            "All listings, for the listing monitoring authority."),
    SYSTEM("system", "/api", "SDEP: signs of life", "The routes that have no version."),
    V0(
            "v0",
            Face.V0_ROOT,
            "SDEP v0",
            "The April 2026 API of the reference implementation, for platforms and competent authorities."),
    REGISTRY(
            "registry",
            Face.REGISTRY_ROOT,
            "SDEP registry",
            "History, audit and search: one set of routes, scoped by the caller's role.");

    private final String group;
    private final String root;
    private final String title;
    private final String description;

    ApiDocument(String group, String root, String title, String description) {
        this.group = group;
        this.root = root;
        this.title = title;
        this.description = description;
    }

    /** Also the name of the committed file. */
    public String group() {
        return group;
    }

    public String root() {
        return root;
    }

    String title() {
        return title;
    }

    String description() {
        return description;
    }

    String[] paths() {
        return this == SYSTEM ? new String[] {"/api/ping", "/api/health"} : new String[] {root + "/**"};
    }

    /** Where its documentation page is; {@code /api/docs} is the landing page. */
    String page() {
        return (this == SYSTEM ? "/api/ping" : root) + "/docs";
    }

    String version() {
        return this == V0 || this == REGISTRY ? "1.0.0" : Face.V1_RELEASE;
    }

    /** The reference renamed these operations in v2. */
    String operationId(String id) {
        Set<String> renamed = switch (this) {
            case STR_V2 -> Set.of("getAreas", "postActivitiesBulk", "getListings");
            case CA_V2 ->
                Set.of(
                        "getOwnAreas",
                        "getActivityByCompetentAuthority",
                        "countActivities",
                        "getListingsByCompetentAuthority");
            default -> Set.of();
        };
        return renamed.contains(id) ? id + "V2" : id;
    }

    String tokenUrl() {
        return this == V0 ? Face.V0_ROOT + "/auth/token" : AUTH.root + "/token";
    }

    /** The document with the longest root that the path is under. */
    static ApiDocument covering(String path) {
        return Arrays.stream(values())
                .filter(document -> path.startsWith(document.root + "/"))
                .max(Comparator.comparing(document -> document.root.length()))
                .orElseThrow();
    }
}
