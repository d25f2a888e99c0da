package eu.sdep.formats.geometry;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** The datums and coordinate systems of the Member States. {@code formats/epsg/catalogue.py} writes the list. */
final class Epsg {
    static final int WGS_84 = 4326;
    static final int ETRS_89 = 4258;

    private static final Catalogue CATALOGUE =
            JsonMapper.shared().readValue(Epsg.class.getResourceAsStream("/geometry/epsg.json"), Catalogue.class);
    private static final List<Listed> SYSTEMS =
            CATALOGUE.systems().stream().map(Entry::listed).toList();

    private Epsg() {}

    private record Catalogue(String source, List<Datum> datums, List<Entry> systems) {}

    /** @param codes its own, then those of the same system with heights, and outdated ones */
    private record Entry(
            List<Integer> codes,
            List<String> names,
            int datum,
            double meridian,
            double unit,
            @Nullable Integer method,
            @Nullable Map<Integer, Double> parameters) {

        Listed listed() {
            Datum known =
                    Epsg.datum(each -> each.codes().contains(datum)).findFirst().orElseThrow();
            MapProjection projection =
                    method == null || parameters == null ? null : ProjectionReader.fromCodes(method, parameters);
            return new Listed(
                    codes,
                    names,
                    new Crs(projection, unit, meridian, known.ellipsoid(), known, null, "", codes.get(0)));
        }
    }

    private record Listed(List<Integer> codes, List<String> names, Crs crs) {}

    static Stream<Datum> datum(Predicate<Datum> test) {
        return CATALOGUE.datums().stream().filter(test);
    }

    static Optional<Crs> system(int code) {
        return SYSTEMS.stream()
                .filter(system -> system.codes().contains(code))
                .map(Listed::crs)
                .findFirst();
    }

    /** The code of a system that gives the same coordinates. Among several, the file's own code or name decides. */
    static Optional<Integer> codeOf(Crs crs) {
        List<Listed> same =
                SYSTEMS.stream().filter(system -> system.crs().isLike(crs)).toList();
        return Stream.<Predicate<Listed>>of(
                        system -> system.codes().contains(crs.statedCode()),
                        system -> system.names().contains(crs.name()),
                        system -> crs.hasDatumOf(system.crs()),
                        system -> crs.projection() != null)
                .flatMap(test -> same.stream().filter(test))
                .map(system -> system.codes().get(0))
                .findFirst();
    }
}
