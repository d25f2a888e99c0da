package eu.sdep.app.console;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.AtExit;
import eu.sdep.app.support.TestServer;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/**
 * One person's Chromium. Closing it fails the test if a page logged an error or asked another host for anything.
 * {@code -Dsdep.screenshots=FOLDER} keeps a picture of each page that is checked.
 */
final class Tab implements AutoCloseable {
    private static final int WIDE = 1280;
    private static final int NARROW = 375;
    private static Browser chromium;

    private final URI server;
    private final BrowserContext context;
    private final List<String> faults = new ArrayList<>();
    final Page page;

    Tab(TestServer server, String language) {
        this.server = server.uri();
        context = chromium()
                .newContext(new Browser.NewContextOptions().setLocale(language).setViewportSize(WIDE, 800));
        context.setDefaultTimeout(60_000);
        context.route(url -> !url.startsWith(this.server + "/"), outside -> {
            faults.add("Asked for " + outside.request().url());
            outside.abort();
        });
        page = context.newPage();
        page.onPageError(faults::add);
        page.onConsoleMessage(message -> {
            // Chromium logs the status of a page that shows a refusal.
            boolean refusal = message.text().matches("Failed to load resource.* status of 4.*")
                    && !message.location().contains("/assets/");
            if (message.type().equals("error") && !refusal) {
                faults.add(message.text() + " at " + message.location());
            }
        });
        page.onDialog(dialog -> {
            if (!dialog.type().equals("confirm")) {
                faults.add("A script ran: " + dialog.message());
            }
            dialog.accept();
        });
    }

    static void requireChromium() {
        if (executable().isEmpty()) {
            assertThat(System.getProperty("sdep.browser"))
                    .as("Chromium is not on the PATH")
                    .isNotEqualTo("required");
            System.err.println("SKIPPED: the console's browser tests, because there is no chromium on the PATH.");
            Assumptions.abort("There is no chromium on the PATH");
        }
    }

    static Tab signedIn(TestServer server, ApiClient client) {
        return new Tab(server, "en-GB")
                .open("/sign-in")
                .fill("Client id", client.id())
                .fill("Secret", client.secret())
                .press("Sign in");
    }

    Tab open(String path) {
        page.navigate(server + "/console" + path);
        return this;
    }

    Tab follow(String link) {
        page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(link).setExact(true))
                .first()
                .click();
        page.waitForLoadState();
        return this;
    }

    Tab press(String button) {
        page.getByRole(
                        AriaRole.BUTTON,
                        new Page.GetByRoleOptions().setName(button).setExact(true))
                .click();
        page.waitForLoadState();
        return this;
    }

    Tab fill(String label, String text) {
        field(label).fill(text);
        return this;
    }

    Tab choose(String label, String option) {
        field(label).selectOption(option);
        return this;
    }

    Tab attach(String name, byte[] content) {
        field("File").setInputFiles(new FilePayload(name, "application/octet-stream", content));
        return this;
    }

    Locator field(String label) {
        return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true))
                .and(page.locator("input, select, textarea"));
    }

    byte[] download(Runnable click) throws IOException {
        return Files.readAllBytes(page.waitForDownload(click).path());
    }

    /** Waits for each text. */
    Tab shows(String... texts) {
        for (String text : texts) {
            PlaywrightAssertions.assertThat(page.locator("body"))
                    .containsText(text, new LocatorAssertions.ContainsTextOptions().setTimeout(30_000));
        }
        assertThat(page.locator("script:not([src]), img").count())
                .as("markup made from text on %s", page.url())
                .isZero();
        return this;
    }

    /** No violation of WCAG 2.2 AA that axe-core can find, and nothing wider than a phone. */
    Tab check(String name) {
        page.waitForLoadState();
        assertThat(new AxeBuilder(page)
                                .withTags(List.of(
                                        "wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"))
                                .analyze()
                                .getViolations()
                                .stream()
                                .map(rule -> rule.getId() + " "
                                        + rule.getNodes().get(0).getHtml() + " "
                                        + rule.getNodes().get(0).getFailureSummary()))
                .as(name)
                .isEmpty();
        picture(name + "-wide");
        page.setViewportSize(NARROW, 700);
        assertThat((Integer) page.evaluate("document.documentElement.scrollWidth"))
                .as("the width of %s", name)
                .isLessThanOrEqualTo(NARROW);
        picture(name + "-narrow");
        page.setViewportSize(WIDE, 800);
        return this;
    }

    @Override
    public void close() {
        context.close();
        assertThat(faults).isEmpty();
    }

    private void picture(String name) {
        String folder = System.getProperty("sdep.screenshots");
        if (folder != null) {
            page.waitForTimeout(300);
            page.screenshot(new Page.ScreenshotOptions().setFullPage(true).setPath(Path.of(folder, name + ".png")));
        }
    }

    private static synchronized Browser chromium() {
        if (chromium == null) {
            Playwright playwright = AtExit.close(Playwright.create(
                    new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1"))));
            chromium = playwright
                    .chromium()
                    .launch(new BrowserType.LaunchOptions()
                            .setExecutablePath(executable().orElseThrow())
                            .setArgs(List.of(
                                    "--disable-gpu",
                                    "--disable-quic",
                                    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1")));
        }
        return chromium;
    }

    private static Optional<Path> executable() {
        return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser").map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }
}
