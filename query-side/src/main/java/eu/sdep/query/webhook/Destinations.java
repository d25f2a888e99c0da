package eu.sdep.query.webhook;

import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.security.web.util.matcher.IpAddressMatcher;

/** Where a webhook may deliver: over HTTPS to public addresses, and to the hosts that the operator lists. Looks nothing up. */
record Destinations(Set<String> listedHosts) {
    /** The special-purpose ranges, multicast, and the address at which Azure serves its own machines. */
    private static final List<IpAddressMatcher> NOT_PUBLIC = Stream.of(
                    "0.0.0.0/8",
                    "10.0.0.0/8",
                    "100.64.0.0/10",
                    "127.0.0.0/8",
                    "168.63.129.16/32",
                    "169.254.0.0/16",
                    "172.16.0.0/12",
                    "192.0.0.0/24",
                    "192.0.2.0/24",
                    "192.88.99.0/24",
                    "192.168.0.0/16",
                    "198.18.0.0/15",
                    "198.51.100.0/24",
                    "203.0.113.0/24",
                    "224.0.0.0/3",
                    "2001::/23",
                    "2001:db8::/32",
                    "2002::/16",
                    "3fff::/20")
            .map(IpAddressMatcher::new)
            .toList();

    private static final Pattern LITERAL = Pattern.compile("\\d{1,3}(\\.\\d{1,3}){3}|\\[.*]");
    private static final int MAX_PORT = 65_535;

    /** What is wrong with the URL as it is written, if anything. A name's addresses are judged at each connection. */
    Optional<String> fault(String text) {
        URI url;
        try {
            url = new URI(text);
        } catch (URISyntaxException unreadable) {
            return Optional.of("must be a URL");
        }
        String host = url.getHost();
        if (host == null || url.getPort() == 0 || url.getPort() > MAX_PORT) {
            return Optional.of("must be a URL with a valid host and port");
        }
        if (url.getRawUserInfo() != null || url.getRawFragment() != null) {
            return Optional.of("must have no user name, password or fragment");
        }
        if (!"https".equalsIgnoreCase(url.getScheme())
                && !(isListed(host) && "http".equalsIgnoreCase(url.getScheme()))) {
            return Optional.of("must begin with https://, unless the operator lists its host");
        }
        return LITERAL.matcher(host).matches() && !allowsLiteral(host)
                ? Optional.of("must be at a public address, unless the operator lists its host")
                : Optional.empty();
    }

    /** Whether we may connect to a host that has these addresses. One that is not public spoils them all. */
    boolean allow(String host, InetAddress... addresses) {
        return isListed(host) || Arrays.stream(addresses).allMatch(Destinations::isPublic);
    }

    private boolean allowsLiteral(String host) {
        try {
            return allow(host, InetAddress.getByName(host));
        } catch (UnknownHostException malformed) {
            return false;
        }
    }

    private boolean isListed(String host) {
        String name = host.toLowerCase(Locale.ROOT);
        return listedHosts.contains(name) || listedHosts.contains("[" + name + "]");
    }

    private static boolean isPublic(InetAddress address) {
        // Of IPv6 only 2000::/3 is global, which leaves out the mapped and translated forms of IPv4.
        boolean global = address instanceof Inet4Address || (address.getAddress()[0] & 0xE0) == 0x20;
        String text = address.getHostAddress();
        return global && !text.contains("%") && NOT_PUBLIC.stream().noneMatch(range -> range.matches(text));
    }
}
