package eu.sdep.app.registry;

import static eu.sdep.app.support.ActivityJson.activities;
import static eu.sdep.app.support.ActivityJson.activity;
import static eu.sdep.app.support.ApiClient.REGISTRY;
import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.Multipart;
import eu.sdep.app.support.TestServer;
import eu.sdep.app.support.Unique;
import eu.sdep.infra.client.ClientRole;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ListsTest {
    private static final List<String> LISTS =
            List.of("/activities", "/areas", "/platforms", "/authorities", "/events", "/requests");

    private final TestServer server = TestServer.shared();
    private final ApiClient authority = server.authority();
    private final ApiClient platform = server.platform();
    private final ApiClient auditor = server.client(ClientRole.AUDITOR);
    private final String area = authority.newArea();

    @Test
    void aPageHasAHundredItemsUnlessAskedOtherwise() {
        assertThat(authority.get(REGISTRY + "/activities").text()).isEqualTo("{\"items\":[],\"next\":null}");
        platform.submitBulk(activities("stay", 101, area)).expect(201);

        Answer usual = authority.get(REGISTRY + "/activities");
        Answer whole = authority.get(REGISTRY + "/activities?limit=101");

        assertThat(usual.at("/items")).hasSize(100);
        assertThat(usual.at("/next").isString()).isTrue();
        assertThat(whole.at("/items")).hasSize(101);
        assertThat(whole.at("/next").isNull()).isTrue();
    }

    @Test
    void pagingWhileWritesArriveRepeatsNoRowAndMissesNoneThatStayed() {
        platform.submitBulk(activities("quiet", 15, area)).expect(201);
        platform.submitBulk(activities("busy", 10, area)).expect(201);
        platform.submitBulk(activities("calm", 15, area)).expect(201);

        List<String> seen = walk(authority, "/activities?limit=7", "activityId", () -> {
            platform.submitBulk(activities("busy", 10, area)).expect(201);
            platform.submit(activity(Unique.id("new"), area)).expect(201);
        });

        assertThat(seen).doesNotHaveDuplicates();
        assertThat(seen)
                .filteredOn(id -> id.startsWith("quiet") || id.startsWith("calm"))
                .hasSize(30);
    }

    @Test
    void everyListAndHistoryIsTheSameInSmallPages() {
        for (int round = 0; round < 3; round++) {
            server.renamed(platform, "Rentals " + round)
                    .submit(activity("stay", area))
                    .expect(201);
            server.renamed(authority, "Council " + round)
                    .upload(Multipart.area(area))
                    .expect(201);
            authority.newArea();
        }

        for (String history : List.of(
                "/activities/" + platform.id() + "/stay",
                "/areas/" + authority.id() + "/" + area,
                "/platforms/" + platform.id(),
                "/authorities/" + authority.id())) {
            assertThat(walk(auditor, history + "/versions?limit=2", "version", () -> {}))
                    .startsWith("1", "2", "3")
                    .doesNotHaveDuplicates();
        }
        assertThat(walk(authority, "/areas?limit=1", "areaId", () -> {}))
                .hasSize(4)
                .doesNotHaveDuplicates();
        assertThat(walk(auditor, "/platforms?limit=10", "platformId", () -> {}))
                .contains(platform.id())
                .doesNotHaveDuplicates();
        assertThat(walk(auditor, "/authorities?limit=10", "competentAuthorityId", () -> {}))
                .contains(authority.id())
                .doesNotHaveDuplicates();
    }

    @Test
    void activitiesKeepMatchingEveryFilterAfterARenameOrANewAreaVersion() {
        String first = platform.submit(activity("before", area)).expect(201).string("/createdAt");
        server.renamed(authority, "New Council").upload(Multipart.area(area)).expect(201);
        String second = server.renamed(platform, "New Rentals")
                .submit(activity("after", area))
                .expect(201)
                .string("/createdAt");
        server.platform()
                .submit(activity("elsewhere", server.authority().newArea()))
                .expect(201);

        for (String filter : List.of(
                "areaId=" + area,
                "platformId=" + platform.id(),
                "competentAuthorityId=" + authority.id(),
                "status=finished&createdAtFrom=" + first + "&createdAtTo=" + second)) {
            assertThat(auditor.get(REGISTRY + "/activities?" + filter).each("/items", "activityId"))
                    .as(filter)
                    .containsExactly("after", "before");
        }
        assertThat(authority.get(REGISTRY + "/activities?status=cancelled").at("/items"))
                .isEmpty();
        assertThat(server.authority()
                        .get(REGISTRY + "/activities?competentAuthorityId=" + authority.id())
                        .at("/items"))
                .isEmpty();
    }

    @Test
    void aWrongOrUnknownParameterIsRefusedByName() {
        for (String list : LISTS) {
            for (String query :
                    List.of("limit=0", "limit=1001", "limit=ten", "limit=1&limit=2", "cursor=%21", "areaID=x")) {
                assertThat(auditor.get(REGISTRY + list + "?" + query)
                                .expectProblem(400)
                                .string("/errors/0/pointer"))
                        .endsWith("/" + query.split("=")[0]);
            }
        }
    }

    @Test
    void aSingleRecordRefusesUnknownParametersToo() {
        String path = REGISTRY + "/areas/" + authority.id() + "/" + area;

        authority.get(path + "?verison=1").expectProblem(400);
        authority.get(path + "/versions?verison=1").expectProblem(400);
        authority.delete(path + "?dryRun=true").expectProblem(400);

        authority.get(path).expect(200);
    }

    private static List<String> walk(ApiClient caller, String list, String field, Runnable betweenPages) {
        List<String> seen = new ArrayList<>();
        Answer page = caller.get(REGISTRY + list).expect(200);
        seen.addAll(page.each("/items", field));
        while (!page.at("/next").isNull()) {
            assertThat(seen).as("the list must come to an end").hasSizeLessThan(5000);
            betweenPages.run();
            page = caller.get(REGISTRY + list + "&cursor=" + ApiClient.encode(page.string("/next")))
                    .expect(200);
            seen.addAll(page.each("/items", field));
        }
        return seen;
    }
}
