package eu.sdep.app.cli;

import static java.util.Objects.requireNonNull;

import eu.sdep.app.Installation;
import eu.sdep.command.erasure.Eraser.Erased;
import eu.sdep.command.erasure.ErasureRequests;
import eu.sdep.infra.web.QueryString;
import java.time.DateTimeException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

@Command(
        name = "erase",
        description =
                "Erases dwelling details for good, except those on hold. The log, its proofs and the counts stay whole.")
final class EraseCommand implements Runnable {
    private final Shell shell;

    @Spec
    private @Nullable CommandSpec spec;

    @Option(
            names = "--before",
            paramLabel = "TIME",
            converter = Time.class,
            description =
                    "Those received before this time, such as 2026-05-01T00:00:00Z; a date means its start in UTC. Current registrations stay.")
    private @Nullable Instant before;

    @Option(
            names = "--from",
            paramLabel = "TIME",
            converter = Time.class,
            description = "Only those received at or after this time.")
    private @Nullable Instant from;

    @Option(
            names = {"--registration-number", "--registration"},
            paramLabel = "NUMBER",
            description =
                    "Every version of the activities, registrations, listings, cases and orders that ever had this number, whatever its case, spacing and punctuation.")
    private @Nullable String registration;

    @Mixin
    private DataOption data = new DataOption();

    EraseCommand(Shell shell) {
        this.shell = shell;
    }

    @Override
    public void run() {
        if (before == null && registration == null) {
            throw new ParameterException(
                    requireNonNull(spec).commandLine(), "Give --before, --registration-number or both.");
        }
        if (before != null && from != null && !from.isBefore(before)) {
            throw new ParameterException(requireNonNull(spec).commandLine(), "--from must be earlier than --before.");
        }
        Erased erased;
        try (Installation installation = data.open(shell);
                var display = shell.progress("Erasing")) {
            ErasureRequests requests = installation.erasureRequests();
            ErasureRequests.Request request = requests.place(from, before, registration);
            erased = requests.carryOut(
                    request, position -> display.show(position - request.after(), request.upTo() - request.after()));
            installation.rebuild().catchUp();
        }
        shell.out()
                .println("Erased the dwelling details of " + erased.versions()
                        + " activity versions or versions of other records.");
        if (erased.held() > 0) {
            shell.out()
                    .println(erased.held()
                            + " more are on hold. Only their holders see them, and they are erased on release.");
        }
    }

    static final class Time implements ITypeConverter<Instant> {
        @Override
        public Instant convert(String text) {
            try {
                return QueryString.parseTime(text.contains("T") ? text : text + "T00:00:00Z");
            } catch (DateTimeException unreadable) {
                throw new TypeConversionException(
                        "'" + text + "' is neither a date nor a time with an offset, such as 2026-05-01T00:00:00Z");
            }
        }
    }
}
