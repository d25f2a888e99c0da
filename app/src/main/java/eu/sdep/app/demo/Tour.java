package eu.sdep.app.demo;

import static java.util.Objects.requireNonNull;

import eu.sdep.api.registry.AuthoritySettings;
import eu.sdep.api.registry.RegistrationBatch;
import eu.sdep.app.demo.Town.District;
import eu.sdep.console.signin.Shortcuts.Shortcut;
import eu.sdep.infra.client.ClientRole;
import eu.sdep.infra.client.Clients;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Runs the main job once through the HTTP API, and prints what the server answered. */
public final class Tour {
    private static final Town TOWN = Town.ZILVERDAM;
    private static final RentalSite SITE = RentalSite.POLDERSTAY;
    private static final String AUDITOR = "auditor";

    private final URI server;
    private final PrintWriter out;
    private final Country country;
    private final Map<String, Shortcut> accounts = new LinkedHashMap<>();

    private Tour(URI server, PrintWriter out, Country country) {
        this.server = server;
        this.out = out;
        this.country = country;
    }

    /** Gives one account of each role that has pages in the console. */
    public static List<Shortcut> give(URI server, Clients clients, PrintWriter out)
            throws IOException, InterruptedException {
        return give(server, clients, out, Country.on(LocalDate.now(Country.ZONE)));
    }

    static List<Shortcut> give(URI server, Clients clients, PrintWriter out, Country country)
            throws IOException, InterruptedException {
        var tour = new Tour(server, out, country);
        tour.addAccounts(clients);
        tour.uploadAreas();
        tour.loadRegisters();
        Booking example = tour.submitAllButOne();
        long position = tour.submit(example);
        tour.readAsAuthorities();
        tour.correct(example);
        tour.replayFrom(position);
        tour.findBreaches();
        tour.enforce();
        tour.showAccounts();
        tour.showCommands(example);
        return Stream.of(TOWN.id(), SITE.id(), AUDITOR, "monitor", "statistics")
                .map(tour::account)
                .toList();
    }

    private void addAccounts(Clients clients) {
        Town.ALL.forEach(town -> add(clients, ClientRole.AUTHORITY, town.id(), "Gemeente " + town.name()));
        Stream.of(RentalSite.values()).forEach(site -> add(clients, ClientRole.PLATFORM, site.id(), site.title()));
        add(clients, ClientRole.AUDITOR, AUDITOR, "Audit office");
        add(clients, ClientRole.MONITOR, "monitor", "Monitoring authority");
        add(clients, ClientRole.STATISTICS, "statistics", "Statistics office");
        add(clients, ClientRole.SCREENER, "screener", "Screening authority");
        add(clients, ClientRole.LISTING_MONITOR, "listing-monitor", "Listing monitoring authority");
        add(clients, ClientRole.OPERATOR, "operator", "Operator");
    }

    private void add(Clients clients, ClientRole role, String id, String name) {
        accounts.put(id, new Shortcut(role, id, clients.add(id, name, Set.of(role))));
    }

    private void uploadAreas() throws IOException, InterruptedException {
        heading("1. Four invented towns on one island upload their areas as shapefiles", "POST /api/v0/ca/areas");
        for (Town town : Town.ALL) {
            ApiClient authority = signIn(town.id());
            for (District district : town.districts()) {
                authority.uploadArea(district.id(), district.name(), district.shapefile());
            }
            List<String> stored = authority.get("/api/v0/ca/areas").findValuesAsString("areaId");
            line("%-12s %s", town.id(), stored.stream().sorted().collect(Collectors.joining(", ")));
        }
    }

    private void loadRegisters() throws IOException, InterruptedException {
        heading("2. They load their registers", "POST /api/registry/v1/registrations");
        for (Town town : Town.ALL) {
            ApiClient authority = signIn(town.id());
            RegistrationBatch register = country.registerOf(town);
            authority.register(register);
            authority.put(
                    "/api/registry/v1/authorities/" + town.id() + "/settings",
                    new AuthoritySettings(town.registerIsComplete(), false, town.municipality()));
            line(
                    "%-12s %5d numbers, %s",
                    town.id(),
                    register.registrations().size(),
                    town.registerIsComplete() ? "complete" : "not yet complete");
        }
    }

    /** Holds back one stay in the first town, for the tour to follow. */
    private Booking submitAllButOne() throws IOException, InterruptedException {
        heading(
                "3. Three platforms report a year of stays, each in its own spelling",
                "POST /api/v0/str/activities/bulk");
        Booking example = country.reportOf(SITE).stream()
                .filter(booking -> booking.address().postName().equals(TOWN.name()) && booking.numberOfGuests() > 2)
                .max(Comparator.comparing(booking -> booking.temporal().endDatetime()))
                .orElseThrow();
        for (RentalSite site : RentalSite.values()) {
            List<Booking> stays = new ArrayList<>(country.reportOf(site));
            stays.remove(example);
            signIn(site.id()).submitAll(stays);
            line("%-12s %,5d stays", site.id(), stays.size());
        }
        return example;
    }

    private long submit(Booking example) throws IOException, InterruptedException {
        heading("4. " + SITE.title() + " reports one more", "POST /api/v0/str/activities");
        long position = signIn(SITE.id()).submit(example);
        describe(JsonMapper.shared().valueToTree(example));
        line("Stored at position %d of the log.", position);
        return position;
    }

    private void readAsAuthorities() throws IOException, InterruptedException {
        heading("5. Each town sees the stays in its own areas, and no others", "GET /api/v0/ca/activities");
        for (Town town : Town.ALL) {
            line(
                    "%-12s %,5d stays",
                    town.id(),
                    signIn(town.id())
                            .get("/api/v0/ca/activities/count")
                            .required("count")
                            .asLong());
        }
        JsonNode newest = signIn(TOWN.id()).get("/api/v0/ca/activities?limit=1").requiredAt("/activities/0");
        line("The newest in %s came from %s:", TOWN.name(), text(newest, "/platformName"));
        describe(newest);
    }

    private void correct(Booking example) throws IOException, InterruptedException {
        heading(
                "6. " + SITE.title() + " corrects the number of guests; both versions are kept",
                "GET " + versions(example));
        signIn(SITE.id()).submit(example.withGuests(example.numberOfGuests() - 1));
        for (JsonNode version : signIn(TOWN.id()).get(versions(example)).required("items")) {
            line(
                    "version %s  guests: %s  from %s  %s",
                    text(version, "/version"),
                    text(version, "/numberOfGuests"),
                    text(version, "/createdAt"),
                    version.hasNonNull("endedAt") ? "until " + text(version, "/endedAt") : "(current)");
        }
    }

    private void replayFrom(long position) throws IOException, InterruptedException {
        String events = "/api/registry/v1/events?after=" + (position - 1);
        heading("7. The auditor replays the log, which holds no addresses", "GET " + events);
        for (JsonNode event : signIn(AUDITOR).get(events).required("items")) {
            line(
                    "%s  %s  %s  version %s  by %s",
                    text(event, "/position"),
                    text(event, "/type"),
                    text(event, "/stream"),
                    text(event, "/version"),
                    text(event, "/actor"));
        }
    }

    private void findBreaches() throws IOException, InterruptedException {
        heading(
                "8. " + TOWN.name() + " sets its limits, and sees across all platforms who breaks a rule",
                "GET /api/registry/v1/findings");
        ApiClient authority = signIn(TOWN.id());
        for (District district : TOWN.districts()) {
            authority.put(
                    "/api/registry/v1/areas/" + TOWN.id() + "/" + district.id() + "/rules",
                    requireNonNull(country.limits().get(district)));
        }
        for (JsonNode finding :
                authority.get("/api/registry/v1/findings?sort=gravest").required("items")) {
            line("%-27s %-21s %s", text(finding, "/rule"), text(finding, "/registrationNumber"), summary(finding));
        }
    }

    private void enforce() throws IOException, InterruptedException {
        heading("9. It opens cases and issues orders, and " + SITE.title() + " answers", "GET /api/registry/v1/orders");
        ApiClient authority = signIn(TOWN.id());
        var enforcement = new Enforcement(authority, signIn(SITE.id()), signIn("screener"), SITE);
        enforcement.pursueFindings();
        enforcement.letAfterRemoval(PlantedCases.REMOVED);
        enforcement.checkListings(PlantedCases.REMOVED);
        for (JsonNode order : authority.get("/api/registry/v1/orders").required("items")) {
            line("%-20s %-13s %s", text(order, "/kind"), text(order, "/status"), text(order, "/reasons"));
        }
        line(
                "%s: %s",
                PlantedCases.REMOVED.number(),
                text(authority.get("/api/registry/v1/findings?rule=let-after-removal"), "/items/0/reason"));
    }

    private static String summary(JsonNode finding) {
        if (finding.required("limit").asInt() == 0) {
            return text(finding, "/reason");
        }
        return text(finding, "/value") + " against a limit of " + text(finding, "/limit") + " on "
                + String.join(", ", new TreeSet<>(finding.findValuesAsString("platformName")));
    }

    private void showAccounts() {
        out.printf("%nSign in at %s with a client id and its secret:%n", server.resolve("/api/v0/docs"));
        accounts.values()
                .forEach(account -> line("%-15s %-15s %s", account.role(), account.clientId(), account.secret()));
    }

    /** Each command fetches its own token, because a token printed here would expire in minutes. */
    private void showCommands(Booking example) {
        out.printf("%nOr paste this into another terminal:%n");
        line("sdep_get() {");
        line(
                "  token=$(curl -sS -u \"$1\" -d grant_type=client_credentials %s |",
                server.resolve("/api/v0/auth/token"));
        line("    sed -E 's/.*\"access_token\":\"([^\"]+)\".*/\\1/')");
        line("  curl -sS -H \"Authorization: Bearer $token\" \"%s$2\"; echo", server);
        line("}");
        showCommand(SITE.id(), "/api/v0/str/areas?limit=2");
        showCommand(TOWN.id(), "/api/v0/ca/activities?limit=2");
        showCommand(TOWN.id(), versions(example));
        showCommand(AUDITOR, "/api/registry/v1/events?limit=2");
        out.println();
    }

    private void showCommand(String client, String path) {
        line("sdep_get '%s:%s' '%s'", client, account(client).secret(), path);
    }

    private void describe(JsonNode activity) {
        line(
                "%s in %s: %s %s, registration number %s,",
                text(activity, "/activityId"),
                text(activity, "/areaId"),
                text(activity, "/address/thoroughfare"),
                text(activity, "/address/locatorDesignatorNumber"),
                text(activity, "/registrationNumber"));
        line(
                "  %s guests from %s to %s",
                text(activity, "/numberOfGuests"),
                text(activity, "/temporal/startDatetime"),
                text(activity, "/temporal/endDatetime"));
    }

    private static String versions(Booking booking) {
        return "/api/registry/v1/activities/" + SITE.id() + "/" + booking.activityId() + "/versions";
    }

    private static String text(JsonNode node, String pointer) {
        return node.requiredAt(pointer).asString();
    }

    private ApiClient signIn(String client) throws IOException, InterruptedException {
        return ApiClient.signIn(server, client, account(client).secret());
    }

    private Shortcut account(String id) {
        return requireNonNull(accounts.get(id));
    }

    private void heading(String title, String request) {
        out.printf("%n%s%n   %s%n", title, request);
    }

    private void line(String format, Object... values) {
        out.println("   " + String.format(Locale.ROOT, format, values));
    }
}
