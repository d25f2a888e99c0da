package eu.sdep.app.cli;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import eu.sdep.infra.client.ClientKey;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --public-key} option of the commands that give a client its credentials. */
final class PublicKeyOption {
    @Option(
            names = "--public-key",
            paramLabel = "FILE",
            description = "The client's RSA key (PEM, certificate or JWK), to sign in with in place of a secret.")
    private @Nullable Path file;

    Optional<ClientKey> read() {
        if (file == null) {
            return Optional.empty();
        }
        try (InputStream content = Files.newInputStream(file)) {
            return Optional.of(ClientKey.read(content.readNBytes(ClientKey.MAX_FILE_BYTES + 1)));
        } catch (IOException unreadable) {
            throw new Refused(Cause.INVALID, "The key file " + file + " is missing or cannot be read.");
        }
    }
}
