package eu.sdep.app.registry;

import static eu.sdep.app.support.ActivityJson.activity;
import static eu.sdep.app.support.ApiClient.REGISTRY;
import static eu.sdep.app.support.ApiClient.V0;
import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.Multipart;
import eu.sdep.app.support.TestServer;
import eu.sdep.app.support.Unique;
import eu.sdep.app.support.V1;
import eu.sdep.query.readmodel.Rebuild;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Random histories against a plain model: the past must read as it read when it was the present. */
class TimeTravelTest {
    private static final int STEPS = 45;

    private record Filed(ApiClient platform, String activityId, ApiClient authority, int version) {
        String line() {
            return platform.id() + " " + activityId + " " + authority.id() + " " + version;
        }
    }

    private record Place(ApiClient authority, String areaId) {}

    private record Seen(ApiClient caller, String list, long position, String answer) {}

    @Test
    void asOfEqualsWhatALiveQueryAnsweredThenAlsoAfterARebuild() {
        try (TestServer server = TestServer.start(Map.of())) {
            List<Seen> seen = new ArrayList<>();
            for (long seed : new long[] {1, 2, 3}) {
                seen.addAll(new RandomHistory(server, new Random(seed)).play());
            }
            assertThat(seen.stream().map(Seen::answer).distinct().count()).isGreaterThan(STEPS);

            seen.forEach(TimeTravelTest::isAnsweredAgain);
            server.bean(Rebuild.class).run(progress -> {});
            seen.forEach(TimeTravelTest::isAnsweredAgain);
        }
    }

    private static void isAnsweredAgain(Seen seen) {
        assertThat(seen.caller().get(seen.list() + "?asOf=" + seen.position()).text())
                .as("%s at %d", seen.list(), seen.position())
                .isEqualTo(seen.answer());
    }

    private static final class RandomHistory {
        private final TestServer server;
        private final Random random;
        private final List<ApiClient> platforms;
        private final List<ApiClient> authorities;
        private final List<Place> places = new ArrayList<>();
        private final Map<String, Filed> current = new LinkedHashMap<>();
        private final Set<String> deactivated = new HashSet<>();

        RandomHistory(TestServer server, Random random) {
            this.server = server;
            this.random = random;
            platforms = List.of(server.platform(), server.platform());
            authorities = List.of(server.authority(), server.authority());
            authorities.forEach(authority -> places.add(new Place(authority, authority.newArea())));
        }

        List<Seen> play() {
            List<Seen> seen = new ArrayList<>();
            for (int step = 0; step < STEPS; step++) {
                long position = act(random.nextInt(12)).position();
                for (ApiClient caller : List.of(authorities.get(0), authorities.get(1), any(platforms))) {
                    Answer activities = caller.get(REGISTRY + "/activities");
                    assertThat(lines(activities)).isEqualTo(expected(caller));
                    seen.add(new Seen(caller, REGISTRY + "/activities", position, activities.text()));
                }
                ApiClient authority = any(authorities);
                Answer areas = authority.get(REGISTRY + "/areas");
                assertThat(areas.each("/items", "areaId"))
                        .containsExactlyInAnyOrderElementsOf(places.stream()
                                .filter(place -> place.authority() == authority)
                                .map(Place::areaId)
                                .toList());
                seen.add(new Seen(authority, REGISTRY + "/areas", position, areas.text()));
            }
            return seen;
        }

        private Answer act(int choice) {
            if (choice == 0) {
                var place = new Place(any(authorities), Unique.id("area"));
                places.add(place);
                return place.authority().upload(Multipart.area(place.areaId())).expect(201);
            }
            if (choice == 1) {
                Place place = any(places);
                return server.renamed(place.authority(), "Council " + random.nextInt(3))
                        .upload(Multipart.area(place.areaId()).field("areaName", "Name " + random.nextInt()))
                        .expect(201);
            }
            if (choice == 2 && places.size() > 1) {
                Place place = places.remove(random.nextInt(places.size()));
                return place.authority()
                        .delete(V0 + "/ca/areas/" + place.areaId())
                        .expect(204);
            }
            if (choice == 3 && !current.isEmpty()) {
                String key = any(List.copyOf(current.keySet()));
                deactivated.add(key);
                return current.remove(key)
                        .platform()
                        .delete(REGISTRY + "/activities/" + key)
                        .expect(204);
            }
            return submit();
        }

        private Answer submit() {
            ApiClient platform = any(platforms);
            String activityId = "stay-" + random.nextInt(4 + deactivated.size());
            String key = platform.id() + "/" + activityId;
            if (deactivated.contains(key)) {
                platform.submit(activity(activityId, any(places).areaId())).expect(422);
                return submit();
            }
            Place place = any(places);
            Filed before = current.remove(key);
            current.put(
                    key, new Filed(platform, activityId, place.authority(), before == null ? 1 : before.version() + 1));
            return V1.submit(
                            server.renamed(platform, "Rentals " + random.nextInt(2)),
                            V1.stay(activityId, place.areaId())
                                    .with("status", any(List.of("finished", "cancelled")))
                                    .with("url", "https://rentals.example/" + random.nextLong()))
                    .expect(201);
        }

        private List<String> expected(ApiClient caller) {
            List<String> lines = current.values().stream()
                    .filter(filed -> filed.platform() == caller || filed.authority() == caller)
                    .map(Filed::line)
                    .collect(Collectors.toCollection(ArrayList::new));
            Collections.reverse(lines);
            return lines;
        }

        private static List<String> lines(Answer activities) {
            return activities
                    .at("/items")
                    .valueStream()
                    .map(item -> Stream.of("platformId", "activityId", "competentAuthorityId", "version")
                            .map(field -> item.get(field).asString())
                            .collect(Collectors.joining(" ")))
                    .toList();
        }

        private <T> T any(List<T> choices) {
            return choices.get(random.nextInt(choices.size()));
        }
    }
}
