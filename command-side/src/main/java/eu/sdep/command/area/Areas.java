package eu.sdep.command.area;

import static java.util.Objects.requireNonNullElse;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import eu.sdep.api.model.AreaUpload;
import eu.sdep.api.model.AreaVersion;
import eu.sdep.api.model.Precondition;
import eu.sdep.api.model.Resend;
import eu.sdep.api.model.RetryKey;
import eu.sdep.api.model.Version;
import eu.sdep.api.registry.AreaRules;
import eu.sdep.command.area.AreaCommand.DeactivateArea;
import eu.sdep.command.area.AreaCommand.VersionArea;
import eu.sdep.command.decision.Commands;
import eu.sdep.command.decision.ContentIds;
import eu.sdep.command.decision.Decision;
import eu.sdep.command.decision.Result;
import eu.sdep.command.decision.Retries;
import eu.sdep.command.decision.Retry;
import eu.sdep.command.decision.StreamCommand;
import eu.sdep.command.decision.Terms;
import eu.sdep.command.party.Parties;
import eu.sdep.events.AreaContent;
import eu.sdep.events.AreaRef;
import eu.sdep.events.Digest;
import eu.sdep.events.Event;
import eu.sdep.events.PartyKind;
import eu.sdep.events.RulesEvent.AreaRulesSet;
import eu.sdep.events.StreamId;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.directory.Directory;
import eu.sdep.infra.directory.History;
import eu.sdep.infra.log.AreaFiles;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.infra.shapes.AreaShapes;
import eu.sdep.infra.shapes.ParsedAreaFile;
import eu.sdep.infra.shapes.PreparedUpload;
import java.nio.ByteBuffer;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** What an authority can do with its areas, on any face. */
@Component
public final class Areas {
    private final Commands commands;

    private final Directory directory;
    private final Parties parties;
    private final AreaFiles files;
    private final AreaShapes shapes;
    private final ContentIds contentIds;
    private final Retries retries;

    Areas(
            Commands commands,
            Directory directory,
            Parties parties,
            AreaFiles files,
            AreaShapes shapes,
            ContentIds contentIds,
            Retries retries) {
        this.commands = commands;

        this.directory = directory;
        this.parties = parties;
        this.files = files;
        this.shapes = shapes;
        this.contentIds = contentIds;
        this.retries = retries;
    }

    /**
     * Where the faces differ about an upload.
     *
     * @param exclusiveId whether an id that another authority has ever used is refused
     * @param needsShape whether GeoJSON is read too, and a file from which no area can be read is refused
     */
    public record AreaTerms(Resend resend, boolean exclusiveId, Precondition precondition, boolean needsShape) {
        public static final AreaTerms V0 = new AreaTerms(Resend.STACKS, false, Precondition.NONE, false);
        public static final AreaTerms V1 = new AreaTerms(Resend.STORES_NOTHING, true, Precondition.NONE, false);

        public static AreaTerms registry(Precondition precondition) {
            return new AreaTerms(Resend.STORES_NOTHING, false, precondition, true);
        }

        private AreaTerms stacking() {
            return new AreaTerms(Resend.STACKS, exclusiveId, precondition, needsShape);
        }
    }

    /** Returns the version that is current afterwards. */
    public AreaVersion upload(Caller caller, AreaUpload sent, AreaTerms terms, RetryKey key) {
        String authorityId = caller.require(Role.AUTHORITY, Role.WRITE).id();
        PreparedUpload prepared = terms.needsShape() ? usable(sent) : asSent(sent);
        AreaUpload upload = prepared.upload();
        var content = new AreaContent(upload.name(), upload.regulation(), upload.filename(), Digest.of(upload.bytes()));
        // An earlier release may have stored this file without a shape. Only a new version puts it on the map.
        boolean gainsShape = prepared.parsed().shape() != null
                && shapes.stored(content.file())
                        .filter(stored -> stored.shape() == null)
                        .isPresent();
        Retry retry =
                retries.of(authorityId, key, "area", terms.resend(), requireNonNullElse(upload.areaId(), ""), content);
        Terms write = Terms.as(PartyKind.AUTHORITY, caller)
                .with(retry)
                .with(terms.precondition())
                .storingAlso(() -> {
                    files.store(content.file(), upload.bytes());
                    shapes.store(content.file(), prepared.parsed());
                });
        LogEntry entry = commands.send(write, () -> {
                    String areaId =
                            upload.areaId() != null ? upload.areaId() : newId(authorityId, content, terms.resend());
                    if (terms.exclusiveId() && isTakenByAnother(authorityId, areaId)) {
                        throw new Refused(
                                Cause.TAKEN, "The areaId " + areaId + " belongs to another competent authority");
                    }
                    return new VersionArea(
                            authorityId,
                            areaId,
                            parties.enrol(PartyKind.AUTHORITY, caller),
                            content,
                            gainsShape ? terms.stacking() : terms);
                })
                .entry();
        return directory.version(new AreaRef(authorityId, entry.stream().recordId(), entry.version()));
    }

    private PreparedUpload usable(AreaUpload sent) {
        PreparedUpload prepared = shapes.prepare(sent);
        prepared.parsed().requireUsable();
        return prepared;
    }

    private PreparedUpload asSent(AreaUpload sent) {
        ParsedAreaFile parsed = shapes.stored(Digest.of(sent.bytes()))
                .filter(stored -> stored.shape() != null)
                .orElseGet(() -> shapes.read(sent.bytes()));
        return new PreparedUpload(sent, parsed);
    }

    /** Makes an old version's content the newest version, unless it is that already. */
    public AreaVersion restore(Caller caller, AreaRef old, Precondition precondition, RetryKey key) {
        caller.requireNamedWriter(Role.AUTHORITY);
        directory.refresh();
        AreaContent content = directory
                .area(old.authorityId(), old.areaId())
                .filter(area -> old.authorityId().equals(caller.id()))
                .filter(area ->
                        old.version() >= 1 && old.version() <= area.versions().size())
                .orElseThrow(() -> Refused.notFound("Area version"))
                .version(old.version())
                .content();
        var upload = new AreaUpload(
                old.areaId(),
                content.name(),
                content.regulation(),
                content.filename(),
                ByteBuffer.wrap(files.read(content.file())));
        return upload(caller, upload, new AreaTerms(Resend.STORES_NOTHING, false, precondition, false), key);
    }

    Result deactivate(Caller caller, String authorityId, String areaId, Precondition precondition) {
        requireOwner(caller, authorityId);
        return commands.send(
                Terms.as(PartyKind.AUTHORITY, caller).with(precondition),
                () -> new DeactivateArea(authorityId, areaId));
    }

    /** Returns the version of the rules that stands afterwards. */
    public Version setRules(
            Caller caller, String authorityId, String areaId, AreaRules rules, Precondition precondition) {
        requireOwner(caller, authorityId);
        return commands.send(Terms.of(caller.origin()).with(precondition), () -> {
                    if (directory
                            .area(authorityId, areaId)
                            .filter(directory::isCurrent)
                            .isEmpty()) {
                        throw Refused.notFound("Area");
                    }
                    return new SetRules(rules.asEvent(authorityId, areaId));
                })
                .entry()
                .asVersion();
    }

    private static void requireOwner(Caller caller, String authorityId) {
        if (!caller.require(Role.AUTHORITY, Role.WRITE).id().equals(authorityId)) {
            throw Refused.notFound("Area");
        }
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

    /** Setting the rules that stand stores nothing. */
    private record SetRules(AreaRulesSet rules) implements StreamCommand {
        @Override
        public StreamId stream() {
            return rules.stream();
        }

        @Override
        public Decision decide(@Nullable Event last) {
            return Decision.storeUnlessSame(rules, last);
        }
    }
}
