package eu.sdep.infra.settings;

import static eu.sdep.infra.settings.Environment.require;

import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.catalina.util.NetMask;
import org.jspecify.annotations.Nullable;

/**
 * How the server meets the network and its operator.
 *
 * @param clamd unresolved, so that the scanner can move
 * @param clamdMaxBytes the most that clamd scans of one file, unpacked
 * @param rateLimit requests a second for each client; 0 for no limit
 * @param tokenFailureLimit failed token requests a minute for each address; 0 for no limit
 * @param checkLimit public checks a minute for each address without a token; 0 for no limit
 * @param bodyTimeout how long a request may fall silent
 * @param trustedProxies networks in CIDR notation
 */
public record Operations(
        @Nullable InetSocketAddress clamd,
        int clamdMaxBytes,
        int rateLimit,
        int tokenFailureLimit,
        int checkLimit,
        Duration bodyTimeout,
        List<String> trustedProxies,
        LogFormat logFormat) {
    public enum LogFormat {
        TEXT,
        JSON
    }

    static Operations from(Environment environment) {
        return new Operations(
                environment.optional("SDEP_CLAMD", "HOST:PORT", Operations::address),
                environment.integer("SDEP_CLAMD_MAX_MIB", 25, 1, 1024) << 20,
                environment.integer("SDEP_RATE_LIMIT", 10_000, 0, 1_000_000),
                environment.integer("SDEP_TOKEN_FAILURE_LIMIT", 60, 0, 1_000_000),
                environment.integer("SDEP_CHECK_LIMIT", 300, 0, 1_000_000),
                Duration.ofSeconds(environment.integer("SDEP_BODY_TIMEOUT", 20, 1, 600)),
                environment.parsed(
                        "SDEP_TRUSTED_PROXIES",
                        List.of(),
                        "addresses or networks with commas between them, such as 10.0.0.0/8,192.0.2.7",
                        Operations::networks),
                environment.parsed(
                        "SDEP_LOG_FORMAT",
                        LogFormat.TEXT,
                        "text or json",
                        text -> LogFormat.valueOf(text.toUpperCase(Locale.ROOT))));
    }

    private static InetSocketAddress address(String text) {
        int colon = text.lastIndexOf(':');
        int port = Integer.parseInt(text.substring(colon + 1));
        require(colon > 0 && port > 0 && !text.contains("/"));
        return InetSocketAddress.createUnresolved(text.substring(0, colon), port);
    }

    private static List<String> networks(String text) {
        return Arrays.stream(text.split(",", -1))
                .map(String::strip)
                .map(Operations::network)
                .toList();
    }

    private static String network(String text) {
        // A host name would be looked up once, and then be trusted wherever it had pointed.
        require(text.matches("(\\d+(\\.\\d+){3}|[0-9a-fA-F]*:[0-9a-fA-F:.]+)(/\\d+)?"));
        String cidr = text.contains("/") ? text : text + (text.contains(":") ? "/128" : "/32");
        return new NetMask(cidr).toString();
    }
}
