package eu.sdep.infra.web;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import eu.sdep.infra.settings.Settings;
import io.github.bucket4j.Bucket;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.HexFormat;
import java.util.concurrent.TimeUnit;
import org.springframework.stereotype.Component;

/** How often a client may call, and an address may check numbers or fail to get a token. Each node counts for itself. */
@Component
final class RateLimits {
    private static final int MAX_REMEMBERED = 50_000;
    private static final int BURST_SECONDS = 2;
    private static final int IPV6_NETWORK_BYTES = 8;

    private final int requestsPerSecond;
    private final int failuresPerMinute;
    private final int checksPerMinute;
    private final Cache<String, Bucket> checkers = buckets();
    private final Cache<String, Bucket> clients = buckets();
    private final Cache<String, Bucket> addresses = buckets();

    RateLimits(Settings settings) {
        requestsPerSecond = settings.operations().rateLimit();
        failuresPerMinute = settings.operations().tokenFailureLimit();
        checksPerMinute = settings.operations().checkLimit();
    }

    /** Counts a request. Gives 0 if it may go on, or else the seconds to wait. */
    long request(String clientId) {
        if (requestsPerSecond == 0) {
            return 0;
        }
        Bucket bucket = clients.get(
                clientId,
                unused -> bucket((long) BURST_SECONDS * requestsPerSecond, requestsPerSecond, Duration.ofSeconds(1)));
        return bucket.tryConsume(1) ? 0 : 1;
    }

    /** Counts a public check. Gives 0 if it may go on, or else the seconds to wait. */
    long check(String address) {
        if (checksPerMinute == 0) {
            return 0;
        }
        return seconds(checkers.get(
                        network(address), unused -> bucket(checksPerMinute, checksPerMinute, Duration.ofMinutes(1)))
                .tryConsumeAndReturnRemaining(1)
                .getNanosToWaitForRefill());
    }

    /** Gives 0 if this address may ask for a token, or else the seconds to wait. */
    long tokenWait(String address) {
        Bucket bucket = addresses.getIfPresent(network(address));
        return bucket == null ? 0 : seconds(bucket.estimateAbilityToConsume(1).getNanosToWaitForRefill());
    }

    private static long seconds(long nanos) {
        return nanos == 0 ? 0 : TimeUnit.NANOSECONDS.toSeconds(nanos) + 1;
    }

    /** Counted by address and not by client, or anyone who knows a client's id could lock it out. */
    void tokenRefused(String address) {
        if (failuresPerMinute > 0) {
            addresses
                    .get(
                            network(address),
                            unused -> bucket(failuresPerMinute, failuresPerMinute, Duration.ofMinutes(1)))
                    .consumeIgnoringRateLimits(1);
        }
    }

    /** One IPv6 subscriber has a whole /64 to pick addresses from. */
    static String network(String address) {
        try {
            // In brackets, the text is never looked up as a host name.
            byte[] bytes = InetAddress.getByName("[" + address.replaceFirst("%.*", "") + "]")
                    .getAddress();
            return bytes.length > IPV6_NETWORK_BYTES
                    ? HexFormat.of().formatHex(bytes, 0, IPV6_NETWORK_BYTES)
                    : InetAddress.getByAddress(bytes).getHostAddress();
        } catch (UnknownHostException notIpv6) {
            return address;
        }
    }

    private static Bucket bucket(long capacity, long refill, Duration period) {
        return Bucket.builder()
                .addLimit(limit -> limit.capacity(capacity).refillGreedy(refill, period))
                .withNanosecondPrecision()
                .build();
    }

    private static Cache<String, Bucket> buckets() {
        return Caffeine.newBuilder()
                .maximumSize(MAX_REMEMBERED)
                .executor(Runnable::run)
                .build();
    }
}
