package eu.sdep.verifier;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the jar on files that release 1.0.0 wrote. Each {@code .txt} holds what that release printed for the file. */
class VerifierJarIT {
    private static final String JAR = requireNonNull(System.getProperty("verifier.jar"));
    private static final Path RELEASED = Path.of("src/test/resources/1.0.0");

    @TempDir
    private Path folder;

    private record Result(int exitCode, String out, String err) {}

    @ParameterizedTest
    @ValueSource(strings = {"log.export", "receipt.json", "erased-receipt.json"})
    void theFilesOfTheFirstReleaseGiveItsAnswers(String file) throws Exception {
        Result result = run(file, "--key", "log.key");

        assertThat(result.exitCode()).as(result.err()).isZero();
        assertThat(result.out()).isEqualToNormalizingNewlines(Files.readString(RELEASED.resolve(file + ".txt")));
    }

    @Test
    void theExitCodeTellsAFalseFileFromWrongArguments() throws Exception {
        String changed = Files.readString(RELEASED.resolve("log.export")).replace("\"upTo\":", "\"upTo\":1");
        Path file = Files.writeString(folder.resolve("changed"), changed);

        Result result = run(file.toString(), "--key", "log.key", "--since", "log.checkpoint");

        assertThat(result.exitCode()).isEqualTo(1);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains("position 26 was changed").doesNotContain("Exception");
        assertThat(run("log.export").exitCode()).isEqualTo(2);
    }

    @Test
    void theJarHoldsNoOtherCodeThanTheAuditorsGuideNames() throws IOException {
        try (var jar = new ZipFile(JAR)) {
            assertThat(jar.stream().map(ZipEntry::getName).filter(name -> name.endsWith(".class")))
                    .isNotEmpty()
                    .allMatch(
                            name -> name.matches(
                                    "(META-INF/versions/\\d+/)?(eu/sdep/verifier|picocli|tools/jackson|com/fasterxml/jackson|org/jspecify)/.*"));
        }
    }

    private Result run(String... args) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = Stream.concat(Stream.of(java, "-Xmx32m", "-jar", JAR), Stream.of(args))
                .toList();
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        var builder = new ProcessBuilder(command)
                .directory(RELEASED.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        // The output must be UTF-8 in any locale.
        builder.environment().put("LC_ALL", "C");
        builder.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        int exitCode = builder.start().waitFor();
        return new Result(exitCode, Files.readString(out), Files.readString(err));
    }
}
