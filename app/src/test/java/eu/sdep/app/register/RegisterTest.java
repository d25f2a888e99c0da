package eu.sdep.app.register;

import static eu.sdep.app.support.ApiClient.JSON;
import static eu.sdep.app.support.ApiClient.REGISTRY;
import static eu.sdep.app.support.Registrations.REGISTRATIONS;
import static eu.sdep.app.support.Registrations.item;
import static eu.sdep.app.support.Registrations.results;
import static eu.sdep.app.support.Registrations.send;
import static eu.sdep.app.support.Registrations.store;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.TestServer;
import eu.sdep.app.support.Unique;
import eu.sdep.events.PartyKind;
import eu.sdep.infra.client.ClientRole;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.directory.Directory;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RegisterTest {
    private final TestServer server = TestServer.shared();
    private final ApiClient authority = server.authority();

    @Test
    void aCheckNamesAnAuthorityByEitherOfItsIds() {
        String number = Unique.id("R");
        store(authority, item(number, "Mill Lane", "\"status\":\"suspended\""));
        store(server.authority(), item(number, "Old Lane"));
        String publicId = server.bean(Directory.class)
                .party(PartyKind.AUTHORITY, authority.id())
                .orElseThrow()
                .latest()
                .publicId()
                .toString();
        List<String> checks = Stream.of(authority.id(), publicId, "nobody", "")
                .map(id -> "{\"registrationNumber\":\"%s\",\"competentAuthorityId\":\"%s\"}".formatted(number, id))
                .toList();

        assertThat(authority
                        .post(REGISTRY + "/public/checks", JSON, "{\"checks\":" + checks + "}")
                        .each("/items", "status"))
                .containsExactly("suspended", "suspended", "unknown", "ambiguous");
    }

    @Test
    void whatStandsForNoValueIsRefused() {
        assertThat(results(
                        authority,
                        item("Exempt", "Mill Lane"),
                        item("n/a", "Mill Lane"),
                        item("R-1", "Mill Lane", "\"validUntil\":\"1900-01-01\""),
                        item("R-2", "Mill Lane", "\"status\":\"withdrawn\"", "\"statusSince\":\"1970-01-01\""),
                        item("R-3", "Mill Lane", "\"validFrom\":\"1900-01-01\"", "\"statusSince\":\"1900-01-01\"")))
                .containsExactly("refused", "refused", "refused", "refused", "created");
    }

    @Test
    void aNumberThatIsSentAgainKeepsItsIdAndGetsAVersion() {
        String id = store(authority, item("HUTB-001234", "Mill Lane", "\"statusSince\":\"2026-01-05\""));

        assertThat(results(authority, item("hutb 001 234", "Mill Lane"))).containsExactly("unchanged");
        assertThat(store(authority, item("hutb001234", "Mill Lane", "\"status\":\"suspended\"", "\"bedPlaces\":4")))
                .isEqualTo(id);

        Answer versions = authority.get(REGISTRATIONS + "/" + id + "/versions").expect(200);
        assertThat(versions.each("/items", "status")).containsExactly("valid", "suspended");
        assertThat(versions.at("/items/1/changed").toString()).contains("bedPlaces", "statusSince");
        assertThat(authority.get(REGISTRATIONS + "/" + id).string("/address/fullAddress"))
                .isEqualTo("Mill Lane 8, 4411ZX Eastby");
        authority.get(REGISTRY + "/authorities/" + authority.id()).expect(200);
    }

    @Test
    void aBadItemNamesItsCauseAndHoldsNoOtherBack() {
        Answer answer = send(
                        authority,
                        item("R-1", "Mill Lane", "\"bedplaces\":4"),
                        item("0000-00", "Mill Lane"),
                        item("--", "Mill Lane"),
                        item("R-2", "Mill Lane", "\"validFrom\":\"2026-02-01\"", "\"validUntil\":\"2026-01-31\""),
                        item("R-3", "Mill Lane", "\"statusSince\":\"2026-02-30\""),
                        item("R-4", "Mill Lane", "\"mainResidence\":\"no\""),
                        item("R-5", "Mill Lane", "\"municipality\":\"Eastby\""),
                        item("R-6", "Mill Lane").replace("postName", "x\":1,\"postName"),
                        "7",
                        item("R-7", "Old Lane"),
                        item("r 7", "Mill Lane"))
                .expect(200);

        assertThat(answer.at("/items")
                        .valueStream()
                        .limit(10)
                        .map(entry ->
                                entry.at("/errors/0/pointer").stringValue().replace("#/registrations/", "")))
                .containsExactly(
                        "0/bedplaces",
                        "1/registrationNumber",
                        "2/registrationNumber",
                        "3/validUntil",
                        "4/statusSince",
                        "5/mainResidence",
                        "6/municipality",
                        "7/address/x",
                        "8",
                        "9");
        assertThat(answer.string("/items/10/result")).isEqualTo("created");
        assertThat(authority.get(REGISTRATIONS).each("/items", "registrationNumber"))
                .containsExactly("r 7");
        assertThat(results(authority, "null")).containsExactly("refused");
        send(authority).expectProblem(422);
        send(authority, Collections.nCopies(1001, "{}").toArray(String[]::new)).expectProblem(422);
    }

    @Test
    void aRemovedNumberGetsANewId() {
        String id = store(authority, item("R-1", "Mill Lane"));

        authority.with("If-Match", "\"7-x\"").delete(REGISTRATIONS + "/" + id).expectProblem(412);
        authority.delete(REGISTRATIONS + "/" + id).expect(204);

        authority.delete(REGISTRATIONS + "/" + id).expectProblem(404);
        authority.get(REGISTRATIONS + "/" + id).expectProblem(404);
        authority.get(REGISTRATIONS + "/" + id + "/versions").expect(200);
        assertThat(store(authority, item("R-1", "Mill Lane"))).isNotEqualTo(id);
    }

    @Test
    void aRetryGetsTheFirstAnswer() {
        ApiClient keyed = authority.with("Idempotency-Key", "once");
        String[] items = {item("R-1", "Old Lane"), "7", item("R-1", "Mill Lane")};

        assertThat(send(keyed, items).expect(200).text())
                .isEqualTo(send(keyed, items).text())
                .contains("created");
        send(keyed, item("R-2", "Mill Lane")).expectProblem(422);
    }

    @Test
    void theFiltersFindANumberInEachRegisterThatTheCallerMayRead() {
        String number = Unique.id("R");
        ApiClient other = server.authority();
        ApiClient monitor = server.client(ClientRole.MONITOR);
        String own = store(authority, item(number, "Mill Lane"));
        String others = store(other, item(number, "Old Lane"));
        store(authority, item(number + "1", "Mill Lane"));
        String byNumber = REGISTRATIONS + "?registrationNumber="
                + number.toLowerCase(Locale.ROOT).replace("-", "%20");
        String ofOther = "&competentAuthorityId=" + other.id();

        assertThat(authority.get(byNumber).each("/items", "registrationId")).containsExactly(own);
        assertThat(authority.get(byNumber + ofOther).at("/items")).isEmpty();
        assertThat(monitor.get(byNumber).each("/items", "registrationId")).containsExactly(others, own);
        assertThat(monitor.get(byNumber + ofOther).each("/items", "registrationId"))
                .containsExactly(others);
        assertThat(monitor.get(REGISTRATIONS + "?limit=5" + ofOther).each("/items", "registrationId"))
                .containsExactly(others);
    }

    @Test
    void settingsAreReplacedAsAWhole() {
        String path = REGISTRY + "/authorities/" + authority.id() + "/settings";
        Function<String, Answer> put = body -> authority.send("PUT", path, JSON, body.getBytes(UTF_8));
        String defaults = authority.get(path).expect(200).text();
        assertThat(defaults)
                .isEqualTo("{\"registerIsComplete\":false,\"screensListings\":false,\"municipality\":null}");

        Answer set = put.apply("{\"registerIsComplete\":true,\"municipality\":\"08019\"}")
                .expect(200);

        assertThat(server.client(ClientRole.MONITOR).get(path).text())
                .isEqualTo(set.text())
                .contains("true", "08019");
        assertThat(put.apply(set.text()).position()).isGreaterThanOrEqualTo(set.position());
        put.apply("{\"registerComplete\":true}").expectProblem(422);
        put.apply("{\"registerIsComplete\":\"yes\"}").expectProblem(422);
        assertThat(put.apply("{}").text()).isEqualTo(defaults);
    }

    @Test
    void twoWritersThatBothFoundNothingMakeOneRegistration() {
        store(authority, item("R-9", "Mill Lane"));
        Db db = server.bean(Db.class);

        // While the log is locked, both decide and neither can append.
        List<CompletableFuture<List<String>>> racing = db.inTransaction(() -> {
            db.execute("select lock_log()");
            var started = Stream.of("Mill Lane", "Old Lane")
                    .map(street -> CompletableFuture.supplyAsync(
                            () -> results(authority, item("R-1", street)), work -> new Thread(work).start()))
                    .toList();
            await().until(() -> Thread.getAllStackTraces().values().stream()
                            .map(Arrays::toString)
                            .filter(stack -> stack.contains("LogWriter.append") && stack.contains("Register.submit"))
                            .count()
                    == 2);
            return started;
        });

        assertThat(racing.stream().flatMap(each -> each.join().stream()))
                .containsExactlyInAnyOrder("created", "updated");
        assertThat(authority.get(REGISTRATIONS + "?registrationNumber=R-1").each("/items", "version"))
                .containsExactly("2");
    }
}
