package eu.sdep.app;

import static eu.sdep.app.support.ActivityJson.activity;
import static eu.sdep.app.support.ApiClient.REGISTRY;
import static eu.sdep.app.support.ApiClient.V0;
import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.Multipart;
import eu.sdep.app.support.TestServer;
import org.junit.jupiter.api.Test;

/** Authorities and platforms stay apart, also when they choose the same ids. */
class TenantsTest {
    private static final String LIST = V0 + "/ca/activities";

    private final TestServer server = TestServer.shared();
    private final ApiClient north = server.authority();
    private final ApiClient south = server.authority();
    private final ApiClient platform = server.platform();
    private final ApiClient rival = server.platform();

    @Test
    void oneBatchReachesEachAuthorityWithOnlyItsOwn() {
        platform.submitBulk(activity("up", north.newArea()), activity("down", south.newArea()))
                .expect(201);

        assertThat(north.get(LIST).each("/activities", "activityId")).containsExactly("up");
        assertThat(south.get(LIST).each("/activities", "activityId")).containsExactly("down");
        assertThat(north.count("/ca/activities")).isEqualTo(1);
        assertThat(rival.get(REGISTRY + "/activities").each("/items", "activityId"))
                .isEmpty();
    }

    @Test
    void twoAuthoritiesHoldOneAreaIdWithoutEndingEachOthers() {
        String centre = north.newArea();
        south.upload(new Multipart().field("areaId", centre).file("south.zip", new byte[] {2}))
                .expect(201);

        assertThat(north.get(V0 + "/ca/areas/" + centre).text()).isEqualTo("the shape");
        assertThat(south.get(V0 + "/ca/areas/" + centre).bytes()).containsExactly(2);
        assertThat(platform.get(V0 + "/str/areas?limit=2").each("/areas", "competentAuthorityId"))
                .containsExactly(south.id(), north.id());

        south.delete(V0 + "/ca/areas/" + centre).expect(204);
        north.upload(Multipart.area(centre)).expect(201);
        assertThat(platform.submit(activity("stay", centre)).expect(201).string("/competentAuthorityId"))
                .isEqualTo(north.id());
    }

    @Test
    void anAreaIdThatFitsTwoAuthoritiesIsNeverGuessed() {
        String centre = north.newArea();
        south.upload(Multipart.area(centre)).expect(201);

        assertThat(platform.submit(activity("stay", centre)).expect(422).string("/detail/0/msg"))
                .contains("competentAuthorityId");
        assertThat(platform.get(V0 + "/str/areas/" + centre).text()).contains("competentAuthorityId");
        platform.submit(activity("stay", centre).with("competentAuthorityId", rival.id()))
                .expect(422);
        platform.submit(activity("stay", centre).with("competentAuthorityId", south.id()))
                .expect(201);

        assertThat(north.count("/ca/activities")).isZero();
        assertThat(south.get(LIST).each("/activities", "activityId")).containsExactly("stay");
    }

    @Test
    void twoPlatformsHoldOneActivityIdWithoutTouchingEachOthers() {
        String area = north.newArea();
        platform.submit(activity("stay", area).with("url", "ours")).expect(201);
        rival.submit(activity("stay", area).with("url", "theirs")).expect(201);

        assertThat(north.get(LIST).each("/activities", "url")).containsExactly("theirs", "ours");
        assertThat(rival.get(REGISTRY + "/activities").each("/items", "url")).containsExactly("theirs");

        rival.delete(REGISTRY + "/activities/" + rival.id() + "/stay").expect(204);
        platform.submit(activity("stay", area).with("url", "still ours")).expect(201);
        assertThat(north.get(LIST).each("/activities", "url")).containsExactly("still ours");
    }

    @Test
    void anActivityThatMovesLeavesEachAuthorityOnlyTheVersionsFiledUnderIt() {
        String path = REGISTRY + "/activities/" + platform.id() + "/stay";
        platform.submit(activity("stay", north.newArea()).with("url", "north-secret"))
                .expect(201);
        String southArea = south.newArea();
        platform.submit(activity("stay", southArea).with("url", "south-secret")).expect(201);

        assertThat(north.count("/ca/activities")).isZero();
        assertThat(north.get(LIST).each("/activities", "url")).isEmpty();
        north.get(path).expectProblem(404);
        assertThat(north.get(path + "/versions").expect(200).text())
                .contains("north-secret")
                .doesNotContain("south-secret", southArea);
        assertThat(south.get(path + "/versions").expect(200).text())
                .contains("south-secret")
                .doesNotContain("north-secret");
        assertThat(platform.get(path + "/versions").each("/items", "url"))
                .containsExactly("north-secret", "south-secret");
    }
}
