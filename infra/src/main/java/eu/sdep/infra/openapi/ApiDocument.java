package eu.sdep.infra.openapi;

import eu.sdep.infra.web.Face;
import java.util.Arrays;
import java.util.Optional;

/** The OpenAPI documents. Each describes the routes under its root, and is served at {@code ROOT/openapi.json}. */
public enum ApiDocument {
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

    static Optional<ApiDocument> at(String root) {
        return Arrays.stream(values())
                .filter(document -> document.root.equals(root))
                .findAny();
    }
}
