package eu.sdep.query.proof;

import static java.nio.charset.StandardCharsets.UTF_8;

import eu.sdep.infra.database.AdvisoryLock;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.database.OwnerOnly;
import eu.sdep.infra.database.Secrets;
import eu.sdep.infra.database.StartupFailure;
import eu.sdep.infra.settings.CheckpointSettings;
import eu.sdep.verifier.ProofFailure;
import eu.sdep.verifier.SignerKey;
import eu.sdep.verifier.VerifierKey;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;

/** Finds or makes the key that signs checkpoints. It refuses to make a second key for an origin that has signed. */
record LogKey(Db db, CheckpointSettings settings, KnownCheckpoints known) {
    private static final String SECRET = "checkpoint-key";
    private static final int ORIGIN_BYTES = 12;
    private static final String OTHER_KEY = "This log's checkpoints were signed with a key that is not here. Name its"
            + " file in SDEP_CHECKPOINT_KEY_FILE or, if it is lost, give the log a new name in SDEP_LOG_ORIGIN.";

    SignerKey load() {
        String place =
                settings.keyFile() == null ? "the database" : settings.keyFile().toString();
        try {
            return db.inTransaction(() -> {
                db.lock(AdvisoryLock.CHECKPOINTS);
                return findOrMake();
            });
        } catch (ProofFailure damaged) {
            throw new StartupFailure(
                    "The checkpoint key in " + place + " cannot be used. " + damaged.getMessage(), damaged);
        } catch (UncheckedIOException failure) {
            throw new StartupFailure(
                    "The checkpoint key in " + place
                            + " cannot be read or written. Its folder must exist and be writable.",
                    failure);
        }
    }

    private SignerKey findOrMake() {
        Optional<String> inPlace = settings.keyFile() == null ? inDatabase() : inFile(settings.keyFile());
        // A key that began in the database moves to the file, so that auditors keep the key that they know.
        SignerKey key = inPlace.or(this::inDatabase).map(SignerKey::parse).orElseGet(this::generate);
        if (settings.origin() != null) {
            key = key.named(settings.origin());
        }
        requireSignerOfEarlierNotes(key.verifier());
        if (!inPlace.map(stored -> SignerKey.parse(stored).stored()).equals(Optional.of(key.stored()))) {
            store(key.stored());
        }
        return key;
    }

    private SignerKey generate() {
        if (settings.origin() == null && known.anyInDatabase()) {
            throw new StartupFailure(OTHER_KEY);
        }
        return SignerKey.generate(
                "sdep/" + HexFormat.of().formatHex(new Secrets(db).key("log-origin"), 0, ORIGIN_BYTES));
    }

    private void requireSignerOfEarlierNotes(VerifierKey key) {
        for (String note : known.latest(key.name())) {
            try {
                key.open(note);
            } catch (ProofFailure otherKey) {
                throw new StartupFailure(OTHER_KEY, otherKey);
            }
        }
    }

    private Optional<String> inDatabase() {
        return db.sql("select value from secret where name = ?")
                .param(SECRET)
                .query((row, index) -> new String(row.getBytes(1), UTF_8))
                .optional();
    }

    private static Optional<String> inFile(Path file) {
        try {
            return Optional.of(new String(Files.readAllBytes(file), UTF_8));
        } catch (NoSuchFileException missing) {
            return Optional.empty();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private void store(String key) {
        db.sql("delete from secret where name = ?").param(SECRET).update();
        if (settings.keyFile() == null) {
            db.sql("insert into secret (name, value) values (?, ?)")
                    .params(SECRET, key.getBytes(UTF_8))
                    .update();
            return;
        }
        try {
            OwnerOnly.write(settings.keyFile(), key);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
