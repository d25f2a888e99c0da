package eu.sdep.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RegulationPageTest {
    @Test
    void everyTestThatThePageNamesExists() throws IOException {
        List<String> existing = new ArrayList<>();
        try (Stream<Path> modules = Files.list(Path.of(".."))) {
            Stream<Path> roots = modules.map(module -> module.resolve("src/test/java"));
            for (Path root : roots.filter(Files::isDirectory).toList()) {
                try (Stream<Path> files = Files.walk(root)) {
                    for (Path file : files.filter(Files::isRegularFile).toList()) {
                        String prefix = file.getFileName().toString().replace(".java", ".");
                        find("void (\\w+)\\(", file).forEach(method -> existing.add(prefix + method));
                    }
                }
            }
        }
        List<String> named = find("`([A-Z]\\w*\\.[a-z]\\w*)`", Path.of("../docs/regulation.md"));

        assertThat(named).hasSizeGreaterThan(20);
        assertThat(named.stream().filter(name -> !existing.contains(name))).isEmpty();
    }

    private static List<String> find(String regex, Path file) throws IOException {
        var matcher = Pattern.compile(regex).matcher(Files.readString(file));
        return matcher.results().map(match -> match.group(1)).toList();
    }
}
