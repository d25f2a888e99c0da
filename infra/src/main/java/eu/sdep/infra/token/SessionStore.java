package eu.sdep.infra.token;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.time.Duration;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.convert.support.GenericConversionService;
import org.springframework.core.serializer.support.SerializingConverter;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.session.jdbc.JdbcIndexedSessionRepository;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** Keeps the console's sessions in the database, so that they work on every node. */
@Configuration(proxyBeanMethods = false)
class SessionStore {
    private static final Duration MAX_IDLE = Duration.ofMinutes(30);
    private static final Duration MAX_AGE = Duration.ofHours(8);

    /** A restored backup can hold any bytes, and must not make the server load any class. */
    private static final ObjectInputFilter SESSION_CLASSES = ObjectInputFilter.Config.createFilter(
            "maxdepth=20;java.lang.*;java.util.*;java.time.*;org.springframework.security.**;eu.sdep.**;!*");

    /** Our queries store and compare only the SHA-256 of a session's id, so that a backup signs nobody in. */
    @Bean
    @SuppressWarnings("NullAway") // A converter may return null, which its generic type cannot tell this checker.
    JdbcIndexedSessionRepository sessions(DataSource dataSource, PlatformTransactionManager transactions) {
        // A session is saved when the answer begins, which may be inside the read-only snapshot of an export.
        var apart = new TransactionTemplate(transactions);
        apart.setPropagationBehavior(TransactionTemplate.PROPAGATION_REQUIRES_NEW);
        var sessions = new JdbcIndexedSessionRepository(new JdbcTemplate(dataSource), apart);
        sessions.setDefaultMaxInactiveInterval(MAX_IDLE);
        sessions.setCleanupCron("@hourly");
        sessions.setCreateSessionQuery(
                "insert into spring_session values (?, sha256(convert_to(?, 'UTF8')), ?, ?, ?, ?, ?)");
        sessions.setGetSessionQuery("""
                select primary_id, sent as session_id, creation_time, last_access_time, max_inactive_interval,
                       attribute_name, attribute_bytes
                from (values (?)) as cookie (sent) join spring_session on session_id = sha256(convert_to(sent, 'UTF8'))
                left join spring_session_attributes on session_primary_id = primary_id
                where creation_time > extract(epoch from now()) * 1000 - %d""".formatted(MAX_AGE.toMillis()));
        sessions.setUpdateSessionQuery("""
                update spring_session set session_id = sha256(convert_to(?, 'UTF8')), last_access_time = ?,
                    max_inactive_interval = ?, expiry_time = ?, principal_name = ?
                where primary_id = ?""");
        sessions.setDeleteSessionQuery("delete from spring_session where session_id = sha256(convert_to(?, 'UTF8'))");
        var attributes = new GenericConversionService();
        attributes.addConverter(Object.class, byte[].class, new SerializingConverter());
        attributes.addConverter(byte[].class, Object.class, SessionStore::attribute);
        sessions.setConversionService(attributes);
        return sessions;
    }

    /** What another release stored may be unreadable. It counts as absent, and the person signs in again. */
    private static @Nullable Object attribute(byte[] stored) {
        try (var in = new ObjectInputStream(new ByteArrayInputStream(stored))) {
            in.setObjectInputFilter(SESSION_CLASSES);
            return in.readObject();
        } catch (IOException | ClassNotFoundException unreadable) {
            return null;
        }
    }
}
