package eu.sdep.infra.log;

import eu.sdep.events.Details;
import eu.sdep.events.Digest;
import eu.sdep.events.HasDetails;
import java.security.SecureRandom;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Details as they are stored. Without the salt, their digest in the log says nothing about them. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too hot to copy.
public record SealedDetails(
        byte[] salt, byte[] details, @Nullable Lookup lookup) {
    private static final int SALT_BYTES = 16;
    private static final SecureRandom RANDOM = new SecureRandom();

    public SealedDetails(byte[] salt, byte[] details) {
        this(salt, details, null);
    }

    public static SealedDetails seal(Details one) {
        return seal(List.of(one)).get(0);
    }

    /** Draws all the salts at once, because each call to the system's generator is slow. */
    public static List<SealedDetails> seal(List<? extends Details> all) {
        byte[] salts = new byte[SALT_BYTES * all.size()];
        RANDOM.nextBytes(salts);
        List<SealedDetails> sealed = new ArrayList<>(all.size());
        for (Details details : all) {
            int from = SALT_BYTES * sealed.size();
            sealed.add(new SealedDetails(
                    Arrays.copyOfRange(salts, from, from + SALT_BYTES), StoredJson.MAPPER.writeValueAsBytes(details)));
        }
        return sealed;
    }

    /** Reads the columns {@code salt} and {@code details}; null if they are. */
    public static @Nullable SealedDetails from(ResultSet row) throws SQLException {
        byte[] salt = row.getBytes("salt");
        return salt == null ? null : new SealedDetails(salt, row.getBytes("details"));
    }

    public SealedDetails foundBy(Lookup next) {
        return new SealedDetails(salt, details, next);
    }

    public Digest digest() {
        return Digest.of(salt, details);
    }

    /** The digest alone would allow bytes to be moved from the details to the salt, so the salt's length counts too. */
    public boolean belongsTo(LogEntry entry) {
        return entry.event() instanceof HasDetails event
                && salt.length == SALT_BYTES
                && event.details().equals(digest());
    }

    public <D extends Details> D open(Class<D> type) {
        return StoredJson.MAPPER.readValue(details, type);
    }
}
