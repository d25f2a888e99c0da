package eu.sdep.app.cli;

import tools.jackson.databind.json.JsonMapper;

/** What a client with a key needs for its assertions, printed for scripts to read. */
record RegisteredKey(String clientId, String kid, String audience) {
    String json() {
        return JsonMapper.shared().writeValueAsString(this);
    }
}
