package eu.sdep.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * @param size the activities at which most rows are measured; the others use a tenth and five times that
 * @param javaOptions for the server, such as a flight recording
 */
record Options(Path jar, int size, Set<Stage> stages, List<String> javaOptions) {
    enum Stage {
        START,
        READS,
        PAGES,
        SINGLES,
        REBUILD,
        OVERLOAD,
        REGISTER,
        FILES,
        LARGE
    }

    private static final String USAGE =
            "benchmarks/run [--size N] [--only start,reads,pages,singles,rebuild,overload,register,files,large] [--java OPTION]...";

    static Options parse(String... arguments) {
        Path jar = Path.of("app/target/sdep.jar");
        int size = 1_000_000;
        Set<Stage> stages = EnumSet.allOf(Stage.class);
        List<String> javaOptions = new ArrayList<>();
        try {
            for (Iterator<String> words = List.of(arguments).iterator(); words.hasNext(); ) {
                switch (words.next()) {
                    case "--jar" -> jar = Path.of(words.next());
                    case "--size" -> size = Integer.parseInt(words.next());
                    case "--java" -> javaOptions.add(words.next());
                    case "--only" ->
                        stages = Arrays.stream(
                                        words.next().toUpperCase(Locale.ROOT).split(","))
                                .filter(name -> !name.isEmpty())
                                .map(Stage::valueOf)
                                .collect(Collectors.toSet());
                    default -> throw new IllegalArgumentException();
                }
            }
        } catch (IllegalArgumentException | NoSuchElementException wrong) {
            throw new IllegalArgumentException("Usage: " + USAGE, wrong);
        }
        return new Options(jar, size, stages, javaOptions);
    }

    boolean has(Stage stage) {
        return stages.contains(stage);
    }
}
