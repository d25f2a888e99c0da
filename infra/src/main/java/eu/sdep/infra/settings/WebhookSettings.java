package eu.sdep.infra.settings;

import static eu.sdep.infra.settings.Environment.require;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** @param listedHosts in lower case; webhooks may call them over plain HTTP too, and at any address */
public record WebhookSettings(Set<String> listedHosts) {
    private static final Pattern HOST = Pattern.compile("[a-z0-9]([a-z0-9.-]*[a-z0-9])?|\\[[0-9a-f:]+]");

    static WebhookSettings from(Environment environment) {
        return new WebhookSettings(environment.parsed(
                "SDEP_WEBHOOK_HOSTS",
                Set.of(),
                "hosts without scheme or port, such as intake.internal,10.0.0.7,[fd00::7]",
                WebhookSettings::hosts));
    }

    private static Set<String> hosts(String text) {
        List<String> hosts = Arrays.stream(text.toLowerCase(Locale.ROOT).split(","))
                .map(String::strip)
                .toList();
        require(hosts.stream().allMatch(HOST.asMatchPredicate()));
        return Set.copyOf(hosts);
    }
}
