package eu.sdep.app.cli;

import tools.jackson.databind.json.JsonMapper;

/** What {@code client add} and {@code client rotate} print for scripts to read. */
record IssuedSecret(String clientId, String clientSecret) {
    String json() {
        return JsonMapper.shared().writeValueAsString(this);
    }
}
