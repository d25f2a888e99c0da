package eu.sdep.infra.log;

import eu.sdep.events.ActivityEvent.ActivitySubmitted;
import eu.sdep.events.Digest;
import eu.sdep.events.Dwelling;
import java.security.SecureRandom;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Dwelling details as stored. Without the salt, their digest in the log says nothing about them. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too hot to copy.
public record SealedDwelling(byte[] salt, byte[] details) {
    private static final int SALT_BYTES = 16;
    private static final SecureRandom RANDOM = new SecureRandom();

    /** Draws all the salts at once: the system's generator is slow to enter. */
    public static List<SealedDwelling> seal(List<Dwelling> dwellings) {
        byte[] salts = new byte[SALT_BYTES * dwellings.size()];
        RANDOM.nextBytes(salts);
        List<SealedDwelling> sealed = new ArrayList<>(dwellings.size());
        for (Dwelling dwelling : dwellings) {
            int from = SALT_BYTES * sealed.size();
            sealed.add(new SealedDwelling(
                    Arrays.copyOfRange(salts, from, from + SALT_BYTES), StoredJson.MAPPER.writeValueAsBytes(dwelling)));
        }
        return sealed;
    }

    /** Reads the columns {@code salt} and {@code details}; null if they are. */
    public static @Nullable SealedDwelling from(ResultSet row) throws SQLException {
        byte[] salt = row.getBytes("salt");
        return salt == null ? null : new SealedDwelling(salt, row.getBytes("details"));
    }

    public Digest digest() {
        return Digest.of(salt, details);
    }

    /** The digest alone would allow bytes to be moved from the details to the salt, so the salt's length counts too. */
    public boolean belongsTo(LogEntry entry) {
        return entry.event() instanceof ActivitySubmitted submitted
                && salt.length == SALT_BYTES
                && submitted.dwelling().equals(digest());
    }

    public Dwelling open() {
        return StoredJson.MAPPER.readValue(details, Dwelling.class);
    }
}
