package eu.sdep.app.answers;

import static eu.sdep.app.support.ActivityJson.activity;
import static eu.sdep.app.support.ApiClient.REGISTRY;
import static eu.sdep.app.support.ApiClient.encode;
import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.app.support.ActivityJson;
import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.TestServer;
import eu.sdep.infra.client.ClientRole;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SearchTest {
    private final TestServer server = TestServer.shared();
    private final ApiClient authority = server.authority();
    private final ApiClient platform = server.platform();
    private final String area = authority.newArea();

    @ParameterizedTest
    @CsvSource({
        "Keizersgracht 12, canal",
        "12 KEIZERSGRACHT amsterdam, canal",
        "keizersgarcht, canal",
        "Keizergracht, canal",
        "keizers, canal",
        "keizers gracht, canal",
        "1015 cj, canal",
        "dleft, mill",
        "lane mlil, mill",
        "elysees, paris",
        "ÉLYSÉES champs, paris",
        "lodz, lodz",
        "hauptstrasse, street",
        "αθηνας, athens",
        "ΑΘΗΝΆΣ 3, athens"
    })
    void anAddressIsFoundHoweverItIsTyped(String typed, String found) {
        platform.submitBulk(
                        at("canal", "Keizersgracht", 12, "1015CJ", "Amsterdam"),
                        at("mill", "Mill Lane", 8, "2611AB", "Delft"),
                        at("paris", "Champs-Élysées", 1, "75008", "Paris"),
                        at("lodz", "Piotrkowska", 5, "90001", "Łódź"),
                        at("street", "Hauptstraße", 7, "50667", "Köln"),
                        at("athens", "Αθηνάς", 3, "10551", "Αττική"))
                .expect(201);

        assertThat(ids(authority, "q=" + encode(typed))).containsExactly(found);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Οδός Αγίου Νικολάου | 7 | Χανιά | Agiou Nikolaou 7
            Ermou | 40 | Athens | Ερμού 40
            ул. Цар Симеон | 15 | София | Tsar Simeon 15 Sofia
            ulica Świętokrzyska | 21 | Warszawa | ul. Świętokrzyska 21
            Boulevard Saint-Michel | 5 | Paris | Bd St Michel 5
            Bd St Michel | 5 | Paris | Boulevard Saint-Michel 5
            Carrer de Mallorca | 88 | Barcelona | C/ Mallorca 88
            C/ Mallorca | 88 | Barcelona | Carrer de Mallorca 88
            Nürnberger Straße | 3 | Fürth | Nürnbergerstraße 3
            Goethestraße | 12 | München | Goethe Str. 12 Munich
            Mühlhäuser Weg | 2 | Erfurt | Muehlhaeuser Weg 2
            """)
    void anAddressIsFoundInAnotherScriptShortOrWrittenApart(String street, int house, String town, String typed) {
        platform.submitBulk(
                        at("wanted", street, house, "10551", town), at("other", "Quay Street", house, "10551", town))
                .expect(201);
        assertThat(ids(authority, "q=" + encode(typed))).containsExactly("wanted");
    }

    @Test
    void theBestMatchComesFirstAlsoAcrossPages() {
        platform.submitBulk(
                        at("exact", "Kerkweg", 1, "1", "A"),
                        at("typo", "Kerkwig", 1, "1", "A"),
                        at("part", "Kerkwegdwarspad", 1, "1", "A"))
                .expect(201);

        Answer first = authority.get(REGISTRY + "/activities?q=kerkweg&limit=2");

        assertThat(first.each("/items", "activityId")).containsExactly("exact", "typo");
        assertThat(ids(authority, "q=kerkweg&cursor=" + first.string("/next"))).containsExactly("part");
    }

    @Test
    void nobodyFindsWhatTheyMayNotSee() {
        platform.submit(at("stay", "Schuilplaats", 1, "1", "A").with("registrationNumber", "AB 12-3"))
                .expect(201);

        for (String search : List.of("q=schuilplaats", "registrationNumber=ab123")) {
            assertThat(ids(platform, search)).containsExactly("stay");
            assertThat(ids(server.platform(), search)).isEmpty();
            assertThat(ids(server.authority(), search)).isEmpty();
            server.client(ClientRole.AUDITOR)
                    .get(REGISTRY + "/activities?" + search)
                    .expectProblem(403);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "stayFrom=2026-03-09, 1",
        "stayFrom=2026-03-10, 0",
        "stayTo=2026-03-06, 1",
        "stayTo=2026-03-05, 0",
        "stayTo=2026-03-06T14:59:59Z, 0"
    })
    void aPeriodFindsTheStaysThatTouchIt(String filter, int found) {
        platform.submit(activity("stay", area)).expect(201);

        assertThat(ids(authority, filter)).hasSize(found);
    }

    @Test
    void relatedRecordsComeOnceAndFacetsCountTheWholeResult() {
        String other = authority.newArea();
        platform.submitBulk(
                        activity("a", area),
                        activity("b", area),
                        activity("c", other).with("registrationNumber", "other"))
                .expect(201);

        Answer page = authority.get(REGISTRY + "/activities?include=area,platform");
        assertThat(page.each("/included/areas", "areaId")).containsExactlyInAnyOrder(area, other);
        assertThat(page.each("/included/platforms", "platformId")).containsExactly(platform.id());

        Answer counted = authority.get(REGISTRY + "/activities?limit=1&facets=areaId,status");
        assertThat(counted.each("/facets/areaId", "count")).containsExactly("2", "1");
        assertThat(counted.each("/facets/status", "value")).containsExactly("finished");
        assertThat(authority
                        .get(REGISTRY + "/activities?facets=areaId&q=mill&registrationNumber=other")
                        .each("/facets/areaId", "value"))
                .containsExactly(other);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/activities?q=%25",
                "/activities?include=x",
                "/activities?facets=url",
                "/activities?stayFrom=2026-02-30",
                "/statistics?groupBy=week",
                "/statistics?monthFrom=2026",
                "/statistics?groupBy=month&cursor=a~b",
                "/findings?rule=none",
                "/findings?year=x"
            })
    void aBadParameterIsRefused(String path) {
        authority.get(REGISTRY + path).expectProblem(400);
    }

    private ActivityJson at(String id, String street, int number, String postCode, String town) {
        return activity(id, area)
                .with("address.thoroughfare", street)
                .with("address.locatorDesignatorNumber", number)
                .with("address.postCode", postCode)
                .with("address.postName", town);
    }

    private static List<String> ids(ApiClient caller, String query) {
        return caller.get(REGISTRY + "/activities?" + query).expect(200).each("/items", "activityId");
    }
}
