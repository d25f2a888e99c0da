package eu.sdep.query.versions;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import eu.sdep.api.error.FieldError;
import eu.sdep.api.error.Refused;
import eu.sdep.api.input.QueryParameter;
import eu.sdep.api.model.Versioned;
import eu.sdep.api.registry.Changed;
import eu.sdep.api.registry.Page;
import eu.sdep.events.StreamId;
import eu.sdep.formats.sheet.SheetFormat;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.web.QueryString;
import eu.sdep.infra.web.Sheets;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.readmodel.Slice;
import eu.sdep.query.readmodel.Window;
import eu.sdep.query.scope.Scope;
import eu.sdep.query.web.Tagged;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;

/** The questions that can be asked about every kind of record, and the registry's answers to them. */
@Component
public final class Records {
    private final Queries queries;
    private final Db db;
    private final EventLog log;
    private final VersionRows rows;

    Records(Queries queries, Db db, EventLog log, VersionRows rows) {
        this.queries = queries;
        this.db = db;
        this.log = log;
        this.rows = rows;
    }

    /** The current versions, newest first. */
    public <T extends Versioned> Slice<T> list(RecordKind<T, ?> kind, Scope scope, Window window) {
        return queries.read(now -> rows.slice(kind, scope, kind.all(), window, now));
    }

    public long count(RecordKind<?, ?> kind, Scope scope) {
        return queries.read(now -> kind.all()
                .and(scope.versions(kind.readers(), now))
                .and(Window.currentAt(now))
                .select(db, "count(*)", "")
                .query(Long.class)
                .single());
    }

    /** The version that was current at the moment. */
    public <T extends Versioned> Optional<T> find(RecordKind<T, ?> kind, Moment moment, StreamId stream) {
        return current(kind, moment, List.of(stream)).stream().findFirst();
    }

    /** Those of these records that were current at the moment, newest first. */
    public <T extends Versioned, W> List<W> among(RecordKind<T, W> kind, Moment moment, List<StreamId> streams) {
        List<T> found = current(kind, moment, streams);
        return found.stream().map(kind.face(found)).toList();
    }

    private <T extends Versioned> List<T> current(RecordKind<T, ?> kind, Moment moment, List<StreamId> streams) {
        return queries.read(now -> {
            Selection current = kind.all().inStreams(streams).and(Window.currentAt(moment.or(now)));
            return rows.read(kind, moment.scope(), current, " order by position + 0 desc", now, moment.or(now));
        });
    }

    /** @param number null for the last version that the caller may see */
    public Optional<StoredVersion> version(RecordKind<?, ?> kind, Scope scope, StreamId stream, @Nullable Long number) {
        return queries.read(now -> rows.version(kind, scope, stream, number, now));
    }

    /** A record without a version in the caller's scope does not exist for the caller. */
    public <T extends Versioned, W> RecordHistory<T, W> history(
            RecordKind<T, W> kind, Scope scope, StreamId stream, QueryString query) {
        long after = requireNonNullElse(query.cursor(), 0L);
        int limit = query.limit();
        // The last version of the page before is read along, to compare the first of this page with.
        Selection wanted = kind.all().inStream(stream).and("version >= ?", after);
        String order = " order by version limit " + (limit + 2);
        List<StoredVersion> stored =
                queries.read(now -> rows.stored(kind, scope, wanted.and("position <= ?", now), order, now, now));
        if (stored.isEmpty()) {
            throw Refused.notFound(kind.name());
        }
        return RecordHistory.of(kind, stored, after, limit);
    }

    /** Reads {@code asOf}: a position, or a time, which stands for the last position recorded by then. */
    public Moment moment(Caller caller, QueryString query) {
        Scope scope = Scope.of(caller);
        Long position = query.parsed(
                QueryParameter.AS_OF,
                "a log position, or a time with an offset such as 2026-05-01T10:00:00Z",
                text -> text.chars().allMatch(Character::isDigit)
                        ? Long.parseLong(text)
                        : log.positionAt(QueryString.parseTime(text)));
        if (position == null) {
            return Moment.now(scope);
        }
        Scope past = scope.ofThePast();
        long head = log.head();
        if (position > head) {
            throw Refused.query(FieldError.at(
                    QueryParameter.AS_OF.key(),
                    "less_than_equal",
                    "must be at most the head of the log, " + head + ", or a time such as 2026-05-01T10:00:00Z"));
        }
        return new Moment(past, position);
    }

    /** Answers a route that lists records. */
    public <T extends Versioned, W> Page<W> page(RecordKind<T, W> kind, Caller caller, QueryString query) {
        Moment moment = moment(caller, query);
        Slice<T> slice = list(kind, moment.scope(), moment.page(query));
        return slice.page(kind.face(slice.items()));
    }

    /** Answers a route that gives one record. */
    public <T extends Versioned, W> ResponseEntity<W> current(
            RecordKind<T, W> kind, Caller caller, QueryString query, StreamId stream) {
        T found = find(kind, moment(caller, query), stream).orElseThrow(() -> Refused.notFound(kind.name()));
        return Tagged.record(found.version(), kind.face(List.of(found)).apply(found));
    }

    /** Answers a route that lists a record's versions. */
    public <W> Page<Changed<W>> versions(RecordKind<?, W> kind, Caller caller, QueryString query, StreamId stream) {

        return history(kind, Scope.of(caller), stream, query).page();
    }

    /** Sends a whole list as a spreadsheet, as it stood at one moment, in constant memory. */
    public <T extends Versioned> void export(
            RecordKind<T, ?> kind,
            Moment moment,
            Function<Window, Slice<T>> list,
            SheetFormat format,
            HttpServletResponse response)
            throws IOException {
        RecordKind.Sheet<T> sheet = requireNonNull(kind.sheet());
        Stream<T> all = Slice.all(Window.first(QueryParameter.MAX_LIMIT).at(moment.position()), list);
        Sheets.send(response, format, sheet.name(), sheet.headers(), all.map(sheet.row()));
    }
}
