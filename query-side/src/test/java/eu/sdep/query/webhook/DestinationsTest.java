package eu.sdep.query.webhook;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Judges text and address literals only: nothing here is looked up or called. */
class DestinationsTest {
    private static final Destinations GUARD = new Destinations(Set.of("intake.internal", "[fd00::7]"));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.0.0.0",
                "10.1.2.3",
                "100.64.0.1",
                "127.0.0.2",
                "169.254.1.1",
                "172.31.255.255",
                "192.168.0.1",
                "198.19.0.1",
                "224.0.0.1",
                "255.255.255.255",
                "[::]",
                "[::1]",
                "[::ffff:10.0.0.1]",
                "[64:ff9b::a00:1]",
                "[2002:a00:1::]",
                "[2001::1]",
                "[fd00::8]",
                "[fe80::1]",
                "[ff02::1]"
            })
    void anAddressThatIsNotPublicIsRefusedInAUrlAndBehindAName(String literal) throws UnknownHostException {
        InetAddress address = InetAddress.getByName(literal);

        assertThat(GUARD.fault("https://" + literal + "/")).isPresent();
        assertThat(GUARD.allow("eastby.example", InetAddress.getByName("172.32.0.1"), address))
                .isFalse();
        assertThat(GUARD.allow("Intake.Internal", address)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "https://eastby.example/a?b=c",
                "HTTPS://eastby.example:8443",
                "https://172.32.0.1",
                "https://100.128.0.1",
                "https://[2a00::1]/",
                "http://intake.internal:81/",
                "http://[fd00::7]/"
            })
    void publicHttpsAndListedHostsPass(String url) {
        assertThat(GUARD.fault(url)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "http://eastby.example",
                "ftp://intake.internal",
                "https://intake.internal@eastby.example",
                "http://intake.internal.eastby.example",
                "https://eastby.example/#a",
                "https://eastby.example:65536",
                "https://",
                "eastby.example",
                "https://eastby.example/a\r\nb"
            })
    void anyOtherUrlIsRefused(String url) {
        assertThat(GUARD.fault(url)).isPresent();
    }

    @Property(seed = "7", tries = 5000)
    void nothingThatTheJdkKnowsAsLocalIsAllowed(@ForAll byte first, @ForAll byte second, @ForAll boolean long128)
            throws UnknownHostException {
        InetAddress address =
                InetAddress.getByAddress(Arrays.copyOf(new byte[] {first, second, 0, 1}, long128 ? 16 : 4));
        boolean local = address.isLoopbackAddress()
                || address.isLinkLocalAddress()
                || address.isSiteLocalAddress()
                || address.isMulticastAddress();

        assertThat(local && GUARD.allow("eastby.example", address)).isFalse();
    }
}
