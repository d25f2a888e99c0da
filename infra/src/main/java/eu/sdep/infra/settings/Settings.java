package eu.sdep.infra.settings;

import eu.sdep.dwellings.Knowledge;
import eu.sdep.infra.database.DatabaseLocation;
import eu.sdep.infra.database.StartupFailure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the operator chose through the environment, checked once at start.
 *
 * @param webhookHosts in lower case; webhooks may call them over plain HTTP too, and at any address
 */
public record Settings(
        DatabaseLocation database,
        TokenSettings tokens,
        Operations operations,
        ApiSettings api,
        CheckpointSettings checkpoints,
        ErasureSettings erasure,
        Set<String> webhookHosts,
        ConsoleSettings console,
        ZoneId timeZone,
        String dwellingWords,
        Duration requestLogRetention) {
    private static final Pattern HOST = Pattern.compile("[a-z0-9]([a-z0-9.-]*[a-z0-9])?|\\[[0-9a-f:]+]");

    public static Settings from(Map<String, String> variables, Path dataFolder) {
        var environment = new Environment(variables);
        return new Settings(
                database(environment, dataFolder),
                TokenSettings.from(environment),
                Operations.from(environment),
                ApiSettings.from(environment),
                CheckpointSettings.from(environment, dataFolder),
                ErasureSettings.from(environment),
                environment.parsed(
                        "SDEP_WEBHOOK_HOSTS",
                        Set.of(),
                        "hosts without scheme or port, such as intake.internal,10.0.0.7,[fd00::7]",
                        Settings::hosts),
                ConsoleSettings.from(environment),
                environment.parsed(
                        "SDEP_TIME_ZONE",
                        ZoneId.of("Europe/Amsterdam"),
                        "a time zone such as Europe/Lisbon",
                        ZoneId::of),
                dwellingWords(environment.text("SDEP_DWELLING_WORDS")),
                Duration.ofDays(environment.integer("AUDITLOG_RETENTION", 1, 1, 36_500)));
    }

    private static DatabaseLocation database(Environment environment, Path dataFolder) {
        String url = environment.text("SDEP_DATABASE_URL");
        if (url == null) {
            return new DatabaseLocation.Embedded(dataFolder);
        }
        if (!url.startsWith("jdbc:postgresql:")) {
            throw new StartupFailure("SDEP_DATABASE_URL must look like jdbc:postgresql://HOST:PORT/DATABASE.");
        }
        return new DatabaseLocation.External(
                url, environment.text("SDEP_DATABASE_USER"), environment.text("SDEP_DATABASE_PASSWORD"));
    }

    private static Set<String> hosts(String text) {
        List<String> hosts = Arrays.stream(text.toLowerCase(Locale.ROOT).split(","))
                .map(String::strip)
                .toList();
        Environment.require(hosts.stream().allMatch(HOST.asMatchPredicate()));
        return Set.copyOf(hosts);
    }

    /** The lines that the operator adds to the built-in words of numbers and addresses. */
    private static String dwellingWords(@Nullable String file) {
        if (file == null) {
            return "";
        }
        try {
            String words = Files.readString(Path.of(file));
            Knowledge unused = new Knowledge(words);
            return words;
        } catch (IOException unreadable) {
            throw new StartupFailure(
                    "SDEP_DWELLING_WORDS must name a readable text file in UTF-8, not '" + file + "'.", unreadable);
        } catch (IllegalArgumentException wrong) {
            throw new StartupFailure("SDEP_DWELLING_WORDS cannot be used: " + wrong.getMessage() + ".", wrong);
        }
    }
}
