package eu.sdep.app.v1;

import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.app.support.TestServer;
import eu.sdep.app.support.Unique;
import eu.sdep.app.support.V1;
import eu.sdep.infra.client.ClientRole;
import eu.sdep.infra.client.Clients;
import generated.str.model.ActivityRequest;
import generated.str.model.AddressRequest;
import generated.str.model.BulkRequest;
import generated.str.model.BulkResult;
import generated.str.model.TemporalRequest;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses nothing but what openapi-generator made of the committed documents. */
class GeneratedClientTest {
    private final TestServer server = TestServer.shared();

    private Consumer<HttpRequest.Builder> signedInAs(ClientRole role) throws Exception {
        String id = Unique.id("generated");
        String secret = server.bean(Clients.class).add(id, "Generated", Set.of(role));
        var client = new generated.auth.ApiClient();
        client.updateBaseUri(server.uri() + "/api/auth/v1");
        String token = new generated.auth.api.AuthApi(client)
                .postAuthToken(generated.auth.api.AuthApi.APIPostAuthTokenRequest.newBuilder()
                        .clientId(id)
                        .clientSecret(secret)
                        .build())
                .getAccessToken();
        return request -> request.header("Authorization", "Bearer " + token);
    }

    @Test
    void aGeneratedClientGetsATokenUploadsSubmitsAndReads(@TempDir Path folder) throws Exception {
        var authority = new generated.ca.ApiClient().setRequestInterceptor(signedInAs(ClientRole.AUTHORITY));
        authority.updateBaseUri(server.uri() + V1.CA);
        var platform = new generated.str.ApiClient().setRequestInterceptor(signedInAs(ClientRole.PLATFORM));
        platform.updateBaseUri(server.uri() + V1.STR);
        OffsetDateTime checkIn = OffsetDateTime.parse("2026-03-06T15:00:00Z");

        String areaId = new generated.ca.api.AreaApi(authority)
                .postArea(generated.ca.api.AreaApi.APIPostAreaRequest.newBuilder()
                        ._file(Files.write(folder.resolve("harbour.zip"), V1.ZIP)
                                .toFile())
                        .areaName("Harbour")
                        .build())
                .getAreaId();
        ActivityRequest stay = new ActivityRequest()
                .areaId(areaId)
                .url("https://rentals.example/17")
                .registrationNumber("R-2291")
                .numberOfGuests(2)
                .countryOfGuests(List.of("SWE", "N/A"))
                .address(new AddressRequest()
                        .thoroughfare("Mill Lane")
                        .postCode("4411ZX")
                        .postName("Eastby")
                        .fullAddress("Mill Lane, Eastby"))
                .temporal(new TemporalRequest().startDatetime(checkIn).endDatetime(checkIn.plusDays(3)));
        BulkResult result = new generated.str.api.ActivityApi(platform)
                .postActivitiesBulk(generated.str.api.ActivityApi.APIPostActivitiesBulkRequest.newBuilder()
                        .bulkRequest(new BulkRequest().addActivitiesItem(stay))
                        .build());
        var read = new generated.ca.api.ActivityApi(authority)
                .getActivityByCompetentAuthority(
                        generated.ca.api.ActivityApi.APIGetActivityByCompetentAuthorityRequest.newBuilder()
                                .areaId(areaId)
                                .build())
                .getActivities();

        assertThat(read).singleElement().satisfies(activity -> {
            assertThat(activity.getActivityId())
                    .isEqualTo(result.getResults().get(0).getActivity().getActivityId());
            assertThat(activity.getAreaName()).isEqualTo("Harbour");
            assertThat(activity.getCountryOfGuests()).containsExactly("SWE", "N/A");
            assertThat(activity.getTemporal().getStartDatetime()).isEqualTo(checkIn);
        });
    }
}
