package eu.sdep.command.imports;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.FieldError;
import eu.sdep.api.error.Refused;
import eu.sdep.api.model.RetryKey;
import eu.sdep.api.registry.ImportForm;
import eu.sdep.api.registry.Page;
import eu.sdep.api.registry.RegistryImport;
import eu.sdep.api.registry.SavedImportOptions;
import eu.sdep.api.sheet.SheetKind;
import eu.sdep.api.sheet.SheetOptions;
import eu.sdep.command.decision.Commands;
import eu.sdep.command.decision.Decisions;
import eu.sdep.command.decision.Retries;
import eu.sdep.command.decision.Retry;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.client.Clients;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.directory.Directory;
import eu.sdep.infra.malware.MalwareScanner;
import eu.sdep.infra.settings.Settings;
import eu.sdep.infra.web.Spool;
import java.nio.ByteBuffer;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** What a platform or an authority can do with its imports. */
@Component
public final class Imports {
    private static final int MAX_UNFINISHED = 10;
    private static final int KEPT_FILES = 5;

    private final Db db;
    private final ImportTable table;
    private final ImportFiles files;
    private final RefusedRows refusedRows;
    private final SavedOptions saved;
    private final Clients clients;
    private final ImportQueue queue;
    private final Retries retries;
    private final Decisions decisions;
    private final Directory directory;
    private final Commands commands;
    private final MalwareScanner scanner;
    private final ZoneId zone;

    Imports(
            Db db,
            ImportQueue queue,
            Retries retries,
            Decisions decisions,
            Directory directory,
            Commands commands,
            MalwareScanner scanner,
            Clients clients,
            Settings settings) {
        this.clients = clients;
        this.db = db;
        this.table = new ImportTable(db);
        this.files = new ImportFiles(db);
        this.refusedRows = new RefusedRows(db);
        this.saved = new SavedOptions(db);
        this.queue = queue;
        this.retries = retries;
        this.decisions = decisions;
        this.directory = directory;
        this.commands = commands;
        this.scanner = scanner;
        this.zone = settings.timeZone();
    }

    /** Refuses early what will be refused anyway. A request with a key may be a retry, which needs no room. */
    public void requireMayStart(Caller caller, RetryKey key) {
        List<SheetKind> kinds = Uploaders.kindsOf(caller);
        caller.requireNamedWriter(Uploaders.role(kinds.get(0)));
        // With both roles, only the form says in which one the caller acts.
        if (kinds.size() == 1) {
            requireMayImport(caller, kinds.get(0));
        }
        if (key.value() == null) {
            requireRoom(caller);
        }
    }

    /** Returns once the file is stored; from then on the import survives a restart. */
    public RegistryImport start(Caller caller, ImportForm form, Spool file, RetryKey key) {
        requireMayStart(caller, key);
        SheetOptions options = form.options(zone);
        requireMayImport(caller, options.kind());
        if (form.file() == null) {
            throw Refused.body(FieldError.at("file", "missing", "a file is needed"));
        }
        ByteBuffer content = file.content();
        Retry retry =
                retries.of(caller.id(), key, "import", form, key.value() == null ? "" : ImportFiles.digest(content));
        if (retry.earlier(UUID.class).isEmpty()) {
            scanner.requireClean(content);
        }
        return enqueue(caller, retry, id -> {
            add(id, caller, form.file(), form.dryRun(), options);
            files.store(id, content.duplicate());
            files.keepNewest(caller.id(), KEPT_FILES);
        });
    }

    /** A new import of the file that a dry run or a failed import has kept. The file moves to it. */
    public RegistryImport again(Caller caller, String earlierId, ImportForm form, RetryKey key) {
        requireMayStart(caller, key);
        RegistryImport earlier = own(caller, earlierId);
        SheetOptions options =
                form.options(zone, table.options(UUID.fromString(earlier.id())).kind());
        requireMayImport(caller, options.kind());
        return enqueue(caller, retries.of(caller.id(), key, "import again", earlierId, form), id -> {
            add(id, caller, earlier.filename(), form.dryRun(), options);
            table.copyReceivedTime(id, UUID.fromString(earlier.id()));
            if (earlier.endedAt() == null || !files.move(UUID.fromString(earlier.id()), id)) {
                throw new Refused(
                        Cause.CONFLICT,
                        "That import is still running, or its file is no longer kept; upload the file again");
            }
        });
    }

    public RegistryImport find(Caller caller, String id) {
        return own(reader(caller), id);
    }

    /** Newest first. */
    public Page<RegistryImport> list(Caller caller, long before, int limit) {
        return table.list(reader(caller), before, limit);
    }

    /** The options that an import was run with. */
    public SheetOptions options(Caller caller, String id) {
        return table.options(UUID.fromString(find(caller, id).id()));
    }

    /** In the order of the file. They are read page by page. */
    public Stream<RefusedRow> refusedRows(Caller caller, String id) {
        UUID own = UUID.fromString(find(caller, id).id());
        if (table.isErased(own)) {
            throw new Refused(Cause.NOT_FOUND, "The refused rows of this import have been erased");
        }
        return refusedRows.of(own);
    }

    /** Empty once they are erased. */
    public List<RefusedRow> firstRefusedRows(Caller caller, String id, int limit) {
        return refusedRows
                .of(UUID.fromString(find(caller, id).id()))
                .limit(limit)
                .toList();
    }

    /** Every field is null if nothing is saved. */
    public SavedImportOptions savedOptions(Caller caller) {
        return SavedImportOptions.of(
                saved.of(caller.require(Role.PLATFORM, Role.READ).id(), clients)
                        .orElseGet(() -> new SheetOptions(zone, null, null, null, null)));
    }

    /** @param options is asked only if the caller may save them */
    public SavedImportOptions saveOptions(Caller caller, Function<ZoneId, SheetOptions> options) {
        caller.requireNamedWriter(Role.PLATFORM);
        requireMayImport(caller, SheetKind.ACTIVITIES);
        SheetOptions checked = options.apply(zone);
        saved.save(caller.id(), checked);
        return SavedImportOptions.of(checked);
    }

    public void deleteOptions(Caller caller) {
        saved.delete(caller.require(Role.PLATFORM, Role.WRITE).id());
    }

    /** The import keeps a copy of the saved options, so that all its turns read the file alike. */
    private void add(UUID id, Caller caller, @Nullable String filename, boolean dryRun, SheetOptions options) {
        SheetOptions own = options.kind() == SheetKind.ACTIVITIES
                ? saved.of(caller.id(), clients).orElse(null)
                : null;
        table.add(id, caller, filename, dryRun, own == null ? options : options.orSaved(own), own);
    }

    private RegistryImport enqueue(Caller caller, Retry retry, Consumer<UUID> store) {
        UUID queued = decisions.untilSettled(
                caller.id(),
                () -> retry.earlier(UUID.class)
                        .orElseGet(() -> db.inTransaction(() -> {
                            UUID id = UUID.randomUUID();
                            retry.save(() -> id);
                            requireRoom(caller);
                            store.accept(id);
                            queue.add(caller.id());
                            return id;
                        })));
        RegistryImport job = own(caller, queued.toString());
        queue.wake();
        return job;
    }

    private void requireMayImport(Caller caller, SheetKind kind) {
        Role role = Uploaders.role(kind);
        if (!caller.has(role)) {
            throw new Refused(
                    Cause.FORBIDDEN, "Access forbidden: the role " + role.claim() + " is required for kind=" + kind);
        }
        directory.refresh();
        commands.requireActive(Uploaders.party(kind), caller.id());
    }

    private void requireRoom(Caller caller) {
        if (table.unfinished(caller.id()) >= MAX_UNFINISHED) {
            throw new Refused(
                    Cause.RATE_LIMITED, MAX_UNFINISHED + " of your imports are still running; wait for one to end");
        }
    }

    private RegistryImport own(Caller caller, String id) {
        return Optional.of(id)
                .filter(text -> text.matches("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}"))
                .flatMap(text -> table.find(caller, UUID.fromString(text)))
                .orElseThrow(() -> Refused.notFound("Import"));
    }

    private static Caller reader(Caller caller) {
        return caller.require(Uploaders.role(Uploaders.kindsOf(caller).get(0)), Role.READ);
    }
}
