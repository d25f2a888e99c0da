package eu.sdep.dwellings;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ListingUrlTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true  | https://rentals.example/rooms/17 | http://WWW.Rentals.example/rooms/17/
            true  | https://rentals.example/rooms/17 | rentals.example/rooms/17?check_in=2026-05-01&adults=2&utm_source=mail#photos
            true  | https://rentals.example/h?id=7&unit=2 | https://rentals.example/h?lang=nl&unit=2&id=7
            false | https://rentals.example/rooms/17 | https://rentals.example/rooms/170
            false | https://rentals.example/rooms/aB | https://rentals.example/rooms/Ab
            false | https://rentals.example/hotel/17?room=4 | https://rentals.example/hotel/17?room=5
            false | https://rentals.example/hotel/17 | https://rentals.example/hotel/17?room=5
            false | https://rentals.example/#/rooms/17 | https://rentals.example/#/rooms/18
            true  | https://www.booking.com/hotel/nl/mill.html | https://www.booking.com/hotel/nl/mill.html?aid=1;label=x&checkin=2026-05-01
            false | https://rentals.example/view?aid=17 | https://rentals.example/view?aid=18
            false | https://rentals.example/?lang=en#/rooms/17 | https://rentals.example/?lang=en#/rooms/18
            false | https://rentals.example/#17 | https://rentals.example/#18
            false | https://rentals.example/view?ref=17 | https://rentals.example/view?ref=18
            """)
    void twoUrlsAreOneListingOnlyIfTheyDifferInTheVisit(boolean same, String one, String other) {
        assertThat(ListingUrl.key(one).equals(ListingUrl.key(other))).isEqualTo(same);
    }

    @Test
    void anyTextHasAKeyThatTrackingDoesNotChange() {
        var random = new Random(1);
        for (int round = 0; round < 5_000; round++) {
            String text = random.ints(random.nextInt(12), 0, 9)
                    .mapToObj(at -> List.of("://", "/", "?", "#", "&", "=", "a", "7", "é")
                            .get(at))
                    .collect(joining());
            String tracked = text.contains("#") ? text : text + (text.contains("?") ? "&" : "?") + "utm_source=mail";
            assertThat(ListingUrl.key(tracked)).as(text).isEqualTo(ListingUrl.key(text));
        }
    }
}
