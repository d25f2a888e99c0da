package eu.sdep.infra.sheet.layout;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import eu.sdep.api.sheet.Column;
import eu.sdep.events.Spelling;
import eu.sdep.infra.sheet.typed.WordFile;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A booking system whose exports are known by their headings. See {@code booking-systems.txt}. */
record BookingSystem(String name, List<WordFile.Line> lines) {
    private static final List<BookingSystem> ALL = WordFile.read("booking-systems").stream()
            .collect(groupingBy(WordFile.Line::section, LinkedHashMap::new, toList()))
            .entrySet()
            .stream()
            .map(system -> new BookingSystem(system.getKey(), system.getValue()))
            .toList();

    static @Nullable BookingSystem of(List<String> headings) {
        Set<String> present = headings.stream().map(Spelling::key).collect(toSet());
        return ALL.stream()
                .filter(system -> system.entries("known by")
                        .anyMatch(needed -> needed.stream().map(Spelling::key).allMatch(present::contains)))
                .findFirst()
                .orElse(null);
    }

    boolean calls(Column column, String heading) {
        return entries(column.key())
                .flatMap(List::stream)
                .anyMatch(own -> Spelling.key(own).equals(Spelling.key(heading)));
    }

    boolean hasForGuests(Column column) {
        return entries("guests'").anyMatch(columns -> columns.contains(column.key()));
    }

    private Stream<List<String>> entries(String key) {
        return lines.stream().filter(line -> line.key().equals(key)).map(WordFile.Line::entries);
    }
}
