package eu.sdep.command.area;

import static java.util.Objects.requireNonNullElse;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import eu.sdep.api.model.AreaUpload;
import eu.sdep.api.model.AreaVersion;
import eu.sdep.api.model.Precondition;
import eu.sdep.api.model.Resend;
import eu.sdep.api.model.RetryKey;
import eu.sdep.command.area.AreaCommand.DeactivateArea;
import eu.sdep.command.area.AreaCommand.VersionArea;
import eu.sdep.command.decision.ContentIds;
import eu.sdep.command.decision.Decisions;
import eu.sdep.command.decision.Retries;
import eu.sdep.command.decision.Retry;
import eu.sdep.command.party.Parties;
import eu.sdep.events.AreaContent;
import eu.sdep.events.AreaEvent;
import eu.sdep.events.AreaRef;
import eu.sdep.events.Digest;
import eu.sdep.events.Event;
import eu.sdep.events.PartyEvent.AuthorityDeactivated;
import eu.sdep.events.PartyKind;
import eu.sdep.infra.axon.Commands;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.directory.Directory;
import eu.sdep.infra.directory.History;
import eu.sdep.infra.log.AppendTerms;
import eu.sdep.infra.log.AreaFiles;
import eu.sdep.infra.log.Guard;
import eu.sdep.infra.shapes.AreaShapes;
import eu.sdep.infra.shapes.ParsedAreaFile;
import java.nio.ByteBuffer;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.springframework.stereotype.Component;

/** What an authority can do with its areas, on any face. */
@Component
public final class Areas {
    private final Commands commands;
    private final Decisions decisions;
    private final Directory directory;
    private final Parties parties;
    private final AreaFiles files;
    private final AreaShapes shapes;
    private final ContentIds contentIds;
    private final Retries retries;

    Areas(
            Commands commands,
            Decisions decisions,
            Directory directory,
            Parties parties,
            AreaFiles files,
            AreaShapes shapes,
            ContentIds contentIds,
            Retries retries) {
        this.commands = commands;
        this.decisions = decisions;
        this.directory = directory;
        this.parties = parties;
        this.files = files;
        this.shapes = shapes;
        this.contentIds = contentIds;
        this.retries = retries;
        commands.subscribeAggregate(Area.class);
    }

    /** What an upload came to: the version of this area that was made at this position. */
    private record SavedUpload(String areaId, long position) {}

    /** Returns the version that is current afterwards. */
    public AreaVersion upload(Caller caller, AreaUpload upload, AreaTerms terms, RetryKey key) {
        String authorityId = caller.require(Role.AUTHORITY, Role.WRITE).id();
        var content = new AreaContent(upload.name(), upload.regulation(), upload.filename(), Digest.of(upload.bytes()));
        ParsedAreaFile parsed = shapes.stored(content.file()).orElseGet(() -> shapes.read(upload.bytes()));
        if (terms.needsShape()) {
            parsed.requireUsable();
        }
        Retry retry =
                retries.of(authorityId, key, "area", terms.resend(), requireNonNullElse(upload.areaId(), ""), content);
        return decisions.untilSettled(
                authorityId,
                () -> retry.earlier(SavedUpload.class)
                        .map(earlier -> replay(authorityId, earlier))
                        .orElseGet(() -> store(caller, upload, content, parsed, terms, retry)));
    }

    private AreaVersion store(
            Caller caller,
            AreaUpload upload,
            AreaContent content,
            ParsedAreaFile parsed,
            AreaTerms terms,
            Retry retry) {
        String authorityId = caller.id();
        long seen = directory.refresh();
        String areaId = upload.areaId() != null ? upload.areaId() : newId(authorityId, content, terms.resend());
        parties.requireActive(PartyKind.AUTHORITY, authorityId);
        if (terms.exclusiveId() && isTakenByAnother(authorityId, areaId)) {
            throw new Refused(Cause.TAKEN, "The areaId " + areaId + " belongs to another competent authority");
        }
        int authorityVersion =
                parties.enrol(PartyKind.AUTHORITY, caller).version().number();
        var guard = new Guard(
                seen,
                event -> deactivates(event, authorityId)
                        || (terms.exclusiveId()
                                && event instanceof AreaEvent area
                                && area.areaId().equals(areaId)));
        var appended = new AtomicBoolean();
        int version = commands.send(
                new VersionArea(authorityId, areaId, authorityVersion, content, terms.resend(), terms.precondition()),
                new AppendTerms(caller.origin(), guard, commit -> {
                    files.store(content.file(), upload.bytes());
                    shapes.store(content.file(), parsed);
                    retry.save(() -> new SavedUpload(areaId, commit.lastPosition()));
                    appended.set(true);
                }));
        AreaVersion area = directory.version(new AreaRef(authorityId, areaId, version));
        if (!appended.get()) {
            retry.save(() -> new SavedUpload(areaId, area.version().position()));
        }
        return area;
    }

    private AreaVersion replay(String authorityId, SavedUpload earlier) {
        directory.refresh();
        return directory.area(authorityId, earlier.areaId()).orElseThrow().versions().stream()
                .filter(area -> area.version().position() == earlier.position())
                .findFirst()
                .orElseThrow();
    }

    /** Makes an old version's content the newest version, unless it is that already. */
    public AreaVersion restore(Caller caller, AreaRef old, Precondition precondition, RetryKey key) {
        caller.requireNamedWriter(Role.AUTHORITY);
        directory.refresh();
        AreaContent content = directory
                .area(old.authorityId(), old.areaId())
                .filter(area -> old.authorityId().equals(caller.id())
                        && old.version() >= 1
                        && old.version() <= area.versions().size())
                .orElseThrow(() -> Refused.notFound("Area version"))
                .versions()
                .get(old.version() - 1)
                .content();
        var upload = new AreaUpload(
                old.areaId(),
                content.name(),
                content.regulation(),
                content.filename(),
                ByteBuffer.wrap(files.read(content.file())));
        return upload(caller, upload, new AreaTerms(Resend.STORES_NOTHING, false, precondition, false), key);
    }

    /** Returns the position reached. */
    long deactivate(Caller caller, String authorityId, String areaId, Precondition precondition) {
        if (!caller.require(Role.AUTHORITY, Role.WRITE).id().equals(authorityId)) {
            throw Refused.notFound("Area");
        }
        decisions.untilSettled(authorityId, () -> {
            var guard = new Guard(directory.refresh(), event -> deactivates(event, authorityId));
            parties.requireActive(PartyKind.AUTHORITY, authorityId);
            return commands.send(
                    new DeactivateArea(authorityId, areaId, precondition), new AppendTerms(caller.origin(), guard));
        });
        return directory.refresh();
    }

    /** An authority that already shares the id through another face keeps the use of it. */
    private boolean isTakenByAnother(String authorityId, String areaId) {
        return directory.area(authorityId, areaId).isEmpty()
                && !directory.areasWithId(areaId).isEmpty();
    }

    private String newId(String authorityId, AreaContent content, Resend resend) {
        if (resend == Resend.STACKS) {
            return UUID.randomUUID().toString();
        }
        return IntStream.iterate(0, generation -> generation + 1)
                .mapToObj(generation -> contentIds.of(generation, "area", authorityId, content))
                .filter(id -> directory
                        .area(authorityId, id)
                        .filter(History::deactivated)
                        .isEmpty())
                .findFirst()
                .orElseThrow();
    }

    private static boolean deactivates(Event event, String authorityId) {
        return event.equals(new AuthorityDeactivated(authorityId));
    }
}
