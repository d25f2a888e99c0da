package eu.sdep.app.demo;

import eu.sdep.infra.client.ClientRole;
import eu.sdep.infra.client.Clients;
import java.io.IOException;
import java.net.URI;
import java.util.Set;

/** A client that the demo made, with the secret that it shows. */
record Account(ClientRole role, String id, String secret) {
    static Account add(Clients clients, ClientRole role, String id, String name) {
        return new Account(role, id, clients.add(id, name, Set.of(role)));
    }

    ApiClient signIn(URI server) throws IOException, InterruptedException {
        return ApiClient.signIn(server, id, secret);
    }
}
