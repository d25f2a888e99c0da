package eu.sdep.app.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.app.support.ActivityJson;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.Squares;
import eu.sdep.app.support.TestServer;
import eu.sdep.app.support.Unique;
import eu.sdep.app.support.V1;
import eu.sdep.infra.client.ClientRole;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Markup in every text field, file name and client name shows as text on every page that has it. */
class MarkupInBrowserTest {
    private static final String MARKUP = "<script>alert(1)</script><img src=x>'";
    private static final String FILE = "<script>alert(1)<img src=x>'";

    @BeforeAll
    static void requireChromium() {
        Tab.requireChromium();
    }

    private final TestServer server = TestServer.shared();
    private final ApiClient authority = server.renamed(server.authority(), "ca" + MARKUP);
    private final ApiClient platform = server.renamed(server.platform(), "str" + MARKUP);
    private final String area = Unique.id("area");

    @Test
    void markupStaysText() {
        try (Tab tab = Tab.signedIn(server, authority)) {
            tab.open("/areas/new")
                    .fill("Area", MARKUP)
                    .fill("Name", "area" + MARKUP)
                    .attach(FILE + ".zip", Squares.zip(5, 52))
                    .press("Show on the map")
                    .shows("There is a problem");
            tab.fill("Area", area)
                    .attach(FILE + ".zip", Squares.zip(5, 52))
                    .press("Show on the map")
                    .shows("area" + MARKUP, FILE)
                    .press("Yes, store this area")
                    .shows("area" + MARKUP, "ca" + MARKUP, FILE);
            tab.open("/areas").page.locator(".map path.leaflet-interactive").hover();
            assertThat(tab.page.locator(".leaflet-tooltip").textContent()).isEqualTo("area" + MARKUP);
            tab.open("/public").shows("area" + MARKUP, "ca" + MARKUP);
            tab.open("/webhooks")
                    .fill("Web address", MARKUP)
                    .fill("Only these areas", MARKUP)
                    .press("Add a webhook")
                    .shows("There is a problem");
            assertThat(tab.field("Web address").inputValue()).isEqualTo(MARKUP);

            V1.submit(platform, stay("a", "first"), stay("b", "first")).expect(201);
            V1.submit(platform, stay("a", "second")).expect(201);
            tab.open("")
                    .shows("str" + MARKUP)
                    .open("/stays")
                    .shows("second" + MARKUP, "number" + MARKUP, "str" + MARKUP, "area" + MARKUP);
            tab.follow("a")
                    .shows("first" + MARKUP + " → second" + MARKUP)
                    .follow("See the dwelling's year")
                    .shows("Dwelling number" + MARKUP, "str" + MARKUP);
            tab.open("/findings")
                    .shows("number" + MARKUP)
                    .follow("Let twice for one night")
                    .shows("number" + MARKUP, "ca" + MARKUP);
            tab.open("/stays?q=" + ApiClient.encode("\">" + MARKUP) + "&status=" + ApiClient.encode(MARKUP))
                    .shows(MARKUP);
        }
        try (Tab tab = Tab.signedIn(server, platform)) {
            tab.open("/stays/" + platform.id() + "/a/correct").shows("ca" + MARKUP + ": area" + MARKUP);
            assertThat(tab.field("Street").inputValue()).isEqualTo("second" + MARKUP);
            String sheet = "url,registrationNumber,thoroughfare,postCode,postName,startDatetime,endDatetime,header"
                    + MARKUP + "\n" + (MARKUP + ",").repeat(7) + MARKUP;
            tab.open("/imports")
                    .attach(FILE + ".csv", sheet.getBytes(UTF_8))
                    .fill("Area for rows without one", area)
                    .press("Check the file")
                    .shows("header" + MARKUP, FILE);
            tab.open("/imports").shows(FILE);
        }
        try (Tab tab = Tab.signedIn(server, server.renamed(server.client(ClientRole.AUDITOR), "audit" + MARKUP))) {
            tab.open("/log?actor=" + authority.id()).shows("audit" + MARKUP, "ca" + MARKUP, "area" + MARKUP);
            tab.open("/log/verify")
                    .fill("Earlier checkpoint", "</textarea>" + MARKUP)
                    .press("Verify the log")
                    .shows("There is a problem");
        }
    }

    private ActivityJson stay(String id, String prefix) {
        ActivityJson stay = V1.stay(id, area).with("registrationNumber", "number" + MARKUP);
        Stream.of(
                        "activityName",
                        "url",
                        "address.thoroughfare",
                        "address.postName",
                        "address.locatorDesignatorAddition",
                        "address.fullAddress")
                .forEach(field -> stay.with(field, prefix + MARKUP));
        return stay;
    }
}
