package eu.sdep.infra.web;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import java.sql.SQLException;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.dao.TransientDataAccessException;
import org.springframework.transaction.TransactionException;
import org.springframework.web.util.DisconnectedClientHelper;

/** What a caller is told of any failure. Only a fault of ours is logged in full. */
public final class Failures {
    private static final Logger LOG = LoggerFactory.getLogger(Failures.class);

    /** Failures that end by themselves: a lost connection, full resources, a shutdown, a deadlock, a time-out, a standby. */
    private static final List<String> TEMPORARY_SQL_STATES = List.of("08", "53", "57", "40", "55P03", "25P03", "25006");

    private Failures() {}

    public static Refused asRefusal(Exception failure) {
        if (failure instanceof Refused refused) {
            return refused;
        }
        if (isDatabaseAway(failure)) {
            LOG.warn("The database is not available: {}", failure.getMessage());
            return new Refused(Cause.UNAVAILABLE, "The database is not available; try again shortly");
        }
        if (!DisconnectedClientHelper.isClientDisconnectedException(failure)) {
            LOG.error("A request failed", failure);
        }
        return new Refused(Cause.INTERNAL, "An internal error occurred");
    }

    static boolean isDatabaseAway(Exception failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof DataAccessResourceFailureException
                    || cause instanceof TransientDataAccessException
                    || cause instanceof TransactionException
                    || (cause instanceof SQLException sql
                            && TEMPORARY_SQL_STATES.stream().anyMatch(String.valueOf(sql.getSQLState())::startsWith))) {
                return true;
            }
        }
        return false;
    }
}
