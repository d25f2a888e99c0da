package eu.sdep.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import eu.sdep.api.error.Refused;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.database.StartupFailure;
import eu.sdep.infra.threads.VitalThreads;
import eu.sdep.verifier.ProofFailure;
import eu.sdep.verifier.cli.VerifyCommand;
import java.io.PrintWriter;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.RunLast;
import picocli.CommandLine.UnmatchedArgumentException;

/** Exits with 0 on success, 1 when a command fails and 2 when the arguments are wrong. */
public final class Main {
    /** What the JVM puts in place of bytes that the locale's character set cannot decode. */
    private static final char UNDECODABLE = 0xFFFD;

    private Main() {}

    public static void main(String[] args) {
        var shell = new Shell(
                System.getenv(), new PrintWriter(System.out, true, UTF_8), new PrintWriter(System.err, true, UTF_8));
        CommandLine commands = commands(shell).setExecutionStrategy(parsed -> {
            QuietLogging.install();
            VitalThreads.watch();
            if (!parsed.hasSubcommand() || !(parsed.subcommand().commandSpec().userObject() instanceof ServeCommand)) {
                QuietLogging.keep();
            }
            return new RunLast().execute(parsed);
        });
        System.exit(execute(commands, args));
    }

    /** Runs a command inside this JVM, whose logging it leaves alone, and gives the exit code. */
    public static int run(Map<String, String> env, PrintWriter out, PrintWriter err, String... args) {
        return execute(commands(new Shell(env, out, err)), args);
    }

    private static CommandLine commands(Shell shell) {
        return new CommandLine(new RootCommand(shell))
                .addSubcommand(new DemoCommand(shell))
                .addSubcommand(new ServeCommand(shell))
                .addSubcommand(new ClientCommand(shell))
                .addSubcommand(new KeyCommand(shell))
                .addSubcommand(RootCommand.subcommand("rebuild"))
                .addSubcommand(new CommandLine(new AuditCommand(shell))
                        .addSubcommand(new VerifyCommand(shell.out(), shell.err())))
                .addSubcommand(new EraseCommand(shell))
                .addSubcommand(RootCommand.subcommand("backup"))
                .addSubcommand(RootCommand.subcommand("restore"))
                .setOut(shell.out())
                .setErr(shell.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((problem, args) -> explainUsage(problem))
                .setExecutionExceptionHandler(Main::explainFailure);
    }

    private static int execute(CommandLine commands, String[] args) {
        try {
            if (String.join("", args).indexOf(UNDECODABLE) >= 0) {
                commands.getErr()
                        .println("An argument has characters that this locale cannot read; set LC_ALL=C.UTF-8.");
                return ExitCode.USAGE;
            }
            return commands.execute(args);
        } finally {
            commands.getOut().flush();
            commands.getErr().flush();
        }
    }

    private static int explainUsage(ParameterException problem) {
        CommandLine command = problem.getCommandLine();
        PrintWriter err = command.getErr();
        err.println(problem.getMessage());
        UnmatchedArgumentException.printSuggestions(problem, err);
        if (command.getSubcommands().isEmpty()) {
            err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        } else {
            command.usage(err);
        }
        return ExitCode.USAGE;
    }

    /** A failure that the user can mend is one sentence; any other is a defect and keeps its stack trace. */
    private static int explainFailure(Exception failure, CommandLine command, ParseResult parsed) {
        if (failure instanceof StartupFailure || failure instanceof Refused || failure instanceof ProofFailure) {
            command.getErr().println(failure.getMessage());
        } else if (Db.isReadOnly(failure)) {
            command.getErr().println("The database is read-only, as a standby is; connect to the primary.");
        } else {
            failure.printStackTrace(command.getErr());
        }
        return ExitCode.SOFTWARE;
    }
}
