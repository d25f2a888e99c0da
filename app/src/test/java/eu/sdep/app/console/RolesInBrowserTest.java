package eu.sdep.app.console;

import static eu.sdep.app.support.ApiClient.REGISTRY;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.app.demo.Tour;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.Imported;
import eu.sdep.app.support.Receiver;
import eu.sdep.app.support.Squares;
import eu.sdep.app.support.TestServer;
import eu.sdep.console.signin.Shortcuts;
import eu.sdep.infra.client.ClientRole;
import eu.sdep.infra.client.Clients;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Each role does its job in the demo's towns. */
class RolesInBrowserTest {
    private static final String CASE = "1611-CAP-0101";
    private static TestServer server;

    @BeforeAll
    static void start() throws Exception {
        Tab.requireChromium();
        server = TestServer.start(Map.of("SDEP_WEBHOOK_HOSTS", Receiver.HOST));
        server.bean(Shortcuts.class)
                .offer(Tour.give(server.uri(), server.bean(Clients.class), new PrintWriter(new StringWriter())));
    }

    @AfterAll
    static void stop() {
        if (server != null) {
            server.close();
        }
    }

    @Test
    void anAuthorityGoesFromTheOverviewToAFindingAndTheDwellingsYear() throws IOException {
        try (Tab tab = as("Authority")) {
            tab.shows("Nights by month", "Polderstay", "Over the night cap").check("overview");
            assertThat(tab.page.locator(".chart canvas").count()).isEqualTo(1);
            tab.follow("Findings")
                    .shows("Too many guests", "Let twice for one night", "One number at several addresses")
                    .check("findings");
            tab.fill("Registration number", CASE)
                    .press("Show")
                    .follow("Over the night cap")
                    .shows("Let for 210 nights", "Evidence")
                    .check("finding");
            assertThat(new String(tab.page.pdf(), UTF_8)).startsWith("%PDF");
            tab.follow("See the dwelling's year")
                    .shows("Nights let: 210, against a cap of 180", "30 too many", "Slaapsloep: 70")
                    .check("dwelling");
            assertThat(tab.page.locator(".calendar td[class]").count()).isEqualTo(210);

            tab.follow("Stays")
                    .check("stays")
                    .fill("Address", "101 palingracht")
                    .press("Search")
                    .shows(CASE);
            assertThat(new String(tab.download(() -> tab.follow("Download all as CSV")), UTF_8).lines())
                    .hasSize(31);
            tab.fill("Address", "?").press("Search").shows("There is a problem").check("stays-refused");
        }
    }

    @Test
    void anAuthoritySeesAnAreaBeforeItIsStoredAndCanGoBackToAVersion() {
        try (Tab tab = as("Authority")) {
            tab.follow("Areas").check("areas").follow("Upload an area").check("upload");
            tab.fill("Area", "west")
                    .fill("Name", "West")
                    .attach("west.zip", "no zip".getBytes(UTF_8))
                    .press("Show on the map")
                    .shows("not a ZIP archive")
                    .check("upload-refused");
            tab.attach("west.zip", Squares.zip(5.0, 52.5))
                    .press("Show on the map")
                    .shows("Nothing is stored yet")
                    .check("preview");
            assertThat(tab.page.locator(".map path.leaflet-interactive").count())
                    .isEqualTo(1);
            assertThat(server.client(ClientRole.MONITOR)
                            .get(REGISTRY + "/areas?areaId=west")
                            .at("/items"))
                    .isEmpty();

            tab.press("Yes, store this area").shows("The area is stored").follow("Upload a new version");
            String moved = """
                    {"type": "Polygon", "coordinates": [[[5.04, 52.52], [5.14, 52.52], [5.14, 52.62], [5.04, 52.62]]]}""";
            tab.attach("moved.geojson", moved.getBytes(UTF_8))
                    .press("Show on the map")
                    .shows("new version of West")
                    .press("Yes, store this area");
            tab.follow("Compare with version 1")
                    .shows("Dashed line: Version 1", "west.zip → moved.zip")
                    .check("area");
            assertThat(tab.page.locator(".map path.leaflet-interactive").count())
                    .isEqualTo(2);
            tab.press("Restore version 1").shows("Version 3", "moved.zip → west.zip");

            tab.fill("Most nights in a year", "400").press("Save the rules");
            assertThat(tab.page.locator("#maxNightsPerYear-error").textContent())
                    .contains("0 to 366");
            tab.fill("Most nights in a year", "30").press("Save the rules").shows("The rules are saved");
            assertThat(tab.field("Most nights in a year").inputValue()).isEqualTo("30");
        }
    }

    @Test
    void anAuthorityManagesAWebhook() {
        var receiver = new Receiver();
        try (Tab tab = as("Authority")) {
            tab.follow("Webhooks")
                    .check("webhooks")
                    .fill("Web address", receiver.url())
                    .press("Add a webhook")
                    .shows("whsec_");
            tab.press("Make a test call").shows("Test call", "100%").check("webhook");
            assertThat(receiver.calls()).hasSize(1);
            tab.field("Paused").check();
            tab.press("Save").shows("The changes are saved");
            assertThat(tab.page.locator(".facts").textContent()).contains("Paused");
            tab.press("Delete").shows("You have no webhooks");
        }
    }

    @Test
    void aPlatformReportsCorrectsAndCancelsAStayAndGetsAReceipt() throws IOException {
        try (Tab tab = as("Platform")) {
            tab.check("overview-platform").follow("Areas").shows("Oosterwiel Haven");
            assertThat(tab.page.locator(".map path.leaflet-interactive").count())
                    .isGreaterThanOrEqualTo(6);
            tab.follow("Stays")
                    .follow("Report a stay")
                    .check("report")
                    .fill("Street", "Mill Lane")
                    .press("Report the stay")
                    .shows("Fill this in")
                    .check("report-refused");
            assertThat(tab.field("Postcode").getAttribute("aria-invalid")).isEqualTo("true");

            tab.choose("Area", "Gemeente Oosterwiel: Oosterwiel Haven")
                    .fill("Registration number", "R-1")
                    .fill("Web address", "https://rentals.example/1")
                    .fill("House number", "27-C")
                    .fill("Postcode", "8252 SA")
                    .fill("Town", "Oosterwiel")
                    .fill("Check-in", "2026-05-04T15:00")
                    .fill("Check-out", "2026-05-09T10:00")
                    .fill("Number of guests", "2")
                    .fill("Countries of the guests", "nl de")
                    .fill("Reference", "by-hand")
                    .press("Report the stay");
            tab.shows("The stay is reported", "Mill Lane 27-C", "4 May 2026, 15:00", "NLD, DEU");
            tab.follow("Correct").press("Save the correction").shows("nothing changed");
            tab.follow("Correct")
                    .fill("Check-out", "2026-05-10T10:00")
                    .press("Save the correction")
                    .shows("9 May 2026, 10:00 → 10 May 2026, 10:00");
            tab.press("Mark as cancelled").shows("Version 3", "Cancelled").check("stay");
            assertThat(new String(tab.download(() -> tab.follow("Download a receipt")), UTF_8))
                    .contains("checkpoint");
        }
    }

    @Test
    void aPlatformChecksMapsAndImportsASpreadsheet() throws IOException {
        String file = "Link;Nummer;Street;Postcode;Town;Check-in;Check-out\n"
                + "https://rentals.example/1;S-1;Mill Lane;8252SA;Oosterwiel;2026-05-04;2026-05-09\n"
                + "https://rentals.example/2;S-2;Mill Lane;8252SA;Oosterwiel;2026-05-09;2026-05-04\n";
        try (Tab tab = as("Platform")) {
            tab.follow("Spreadsheets")
                    .attach("may.csv", file.getBytes(UTF_8))
                    .fill("Area for rows without one", "oosterwiel-haven")
                    .press("Check the file");
            tab.shows("A column that we need was not found")
                    .check("import-failed")
                    .choose("Nummer", "Registration number")
                    .press("Check again");
            tab.shows("The file is checked", "must be later than").check("import-checked");
            ApiClient monitor = server.client(ClientRole.MONITOR);
            assertThat(monitor.get(REGISTRY + "/activities?registrationNumber=S-1")
                            .at("/items"))
                    .isEmpty();

            String uploader = server.bean(JdbcClient.class)
                    .sql("select platform_id from import_job order by number desc limit 1")
                    .query(String.class)
                    .single();
            Runnable release = Imported.holdBack(server, uploader);
            tab.press("Import these stays").shows("Importing").check("import-running");
            release.run();
            tab.shows("The file is imported");
            assertThat(monitor.get(REGISTRY + "/activities?registrationNumber=S-1")
                            .at("/items"))
                    .hasSize(1);
            assertThat(tab.download(() -> tab.follow("Download the refused rows")))
                    .startsWith((byte) 'P', (byte) 'K');
            tab.follow("Spreadsheets").check("imports");
        }
    }

    @Test
    void anAuditorBrowsesTheLogLooksBackAndVerifies() throws IOException {
        try (Tab tab = as("Auditor")) {
            tab.check("log").choose("Event", "Rules set").press("Show").shows("rules/zilverdam/zilverdam-haven");
            String corrected = server.bean(JdbcClient.class)
                    .sql(
                            "select convert_from(leaf, 'UTF8')::json ->> 'stream' from event where rare_type is null and version = 2 order by position limit 1")
                    .query(String.class)
                    .single();
            tab.follow("Log").fill("Record", corrected).press("Show").shows("Version 2", "Number of guests:");
            tab.page.locator("summary").first().click();
            tab.check("timeline").follow("Open the record").shows("Your role does not show", "Number of guests:");
            tab.page.goBack();
            tab.page.locator("details").first().evaluate("details => details.open = true");
            tab.follow("The stays at this moment")
                    .shows("as it was", "Not shown")
                    .check("stays-then");
            tab.follow("Stays")
                    .fill("As it was at", "2020-01-01T12:00")
                    .press("Search")
                    .shows("No stays were found");

            tab.follow("Log").follow("Verify the log");
            String earlier = tab.page.locator("#current").textContent();
            server.authority().newArea();
            tab.fill("Earlier checkpoint", earlier)
                    .press("Verify the log")
                    .shows("The log is whole")
                    .check("verify");
            tab.fill("Earlier checkpoint", earlier.replaceFirst("\n(\\d+)\n", "\n1$1\n"))
                    .press("Verify the log")
                    .shows("There is a problem");
            tab.follow("Log");
            assertThat(new String(tab.download(() -> tab.follow("Download an export")), UTF_8))
                    .contains("ActivitySubmitted")
                    .doesNotContain("Palinggracht");
        }
    }

    @Test
    void aMonitorAndAStatisticalOfficeReadAllAuthoritiesAndChangeNothing() throws IOException {
        try (Tab tab = as("Monitor")) {
            tab.shows("Over the night cap")
                    .follow("Areas")
                    .shows("Gemeente Reigerzand")
                    .follow("Zilverdam Centrum")
                    .shows("Most nights in a year", "180");
            assertThat(tab.page.locator("main form").count()).isZero();
            tab.open("/areas/new").shows("You cannot do this").check("forbidden");
        }
        try (Tab tab = as("Statistical office")) {
            tab.follow("Statistics")
                    .choose("Group by", "Authority")
                    .choose("And by", "Platform")
                    .press("Show")
                    .shows("reigerzand", "zilverdam")
                    .check("statistics");
            assertThat(tab.download(() -> tab.press("Download the monthly file")))
                    .startsWith((byte) 'P', (byte) 'K');
        }
    }

    @Test
    void anyoneSeesThePublicListsInTheBrowsersLanguage() {
        try (Tab tab = new Tab(server, "nl-NL")) {
            tab.open("/public")
                    .shows("Waar verhuurders zich moeten registreren", "Zilverdam Centrum")
                    .check("public-nl");
            assertThat(tab.page.locator(".map path.leaflet-interactive").count())
                    .isGreaterThanOrEqualTo(6);
            assertThat(tab.page.content()).doesNotContain("zilverdam");
            tab.follow("Waar platforms verblijven moeten melden")
                    .shows("Reigerzand Haven")
                    .open("/nowhere")
                    .shows("Pagina niet gevonden");
        }
    }

    @Test
    void aBookmarkLeadsThroughSigningInByKeyboard() {
        ApiClient monitor = server.client(ClientRole.MONITOR);
        try (Tab tab = new Tab(server, "en-US")) {
            tab.open("/findings?rule=guest-limit")
                    .check("sign-in")
                    .fill("Client id", monitor.id())
                    .fill("Secret", "wrong")
                    .press("Sign in")
                    .shows("is wrong");
            tab.field("Client id").focus();
            tab.page.keyboard().press("Tab");
            tab.page.keyboard().type(monitor.secret());
            tab.page.keyboard().press("Enter");
            tab.shows("1611-CROWD-0102")
                    .press("Sign out")
                    .shows("You are signed out")
                    .open("/findings")
                    .shows("Use the client id");
        }
    }

    private static Tab as(String role) {
        return new Tab(server, "en-GB").open("").press(role);
    }
}
