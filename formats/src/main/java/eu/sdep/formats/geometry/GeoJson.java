package eu.sdep.formats.geometry;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** Streams GeoJSON and keeps only its polygons. Members come in any order, so an object is judged at its end. */
final class GeoJson {
    private static final int MAX_DEPTH = 64;
    private static final JsonFactory JSON = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(MAX_DEPTH)
                    .maxStringLength(100_000)
                    .build())
            // Python writes NaN for an attribute without a value.
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            // RFC 8142 puts a record separator before each feature.
            .enable(JsonReadFeature.ALLOW_RS_CONTROL_CHAR)
            .disable(JsonFactory.Feature.CANONICALIZE_PROPERTY_NAMES)
            .build();
    private static final Set<String> MEMBERS =
            Set.of("type", "crs", "coordinates", "geometry", "geometries", "features");

    private final JsonParser json;
    private final ReadingBudget budget;
    private boolean unknownPart;

    private GeoJson(JsonParser json, ReadingBudget budget) {
        this.json = json;
        this.budget = budget;
    }

    /** @param code of its coordinate system, or 0 while no object around it has named one */
    private record Polygon(List<Coordinate[]> rings, int code) {}

    /** What an object holds. */
    private static final class Found {
        private final List<Polygon> polygons = new ArrayList<>();
        private boolean otherShapes;

        void add(Found other) {
            polygons.addAll(other.polygons);
            otherShapes |= other.otherShapes;
        }
    }

    /** Whether the file starts like a JSON object. */
    static boolean mayBe(byte[] file) {
        try (JsonParser json = parser(file)) {
            return json.nextToken() == JsonToken.START_OBJECT;
        } catch (JacksonException notJson) {
            return false;
        }
    }

    /** At least one layer; absent for JSON of another kind. Objects may follow each other, one feature a line. */
    static Optional<List<Layer>> read(byte[] file, ReadingBudget budget) {
        try (JsonParser json = parser(file)) {
            var reader = new GeoJson(json, budget);
            Optional<Found> first = json.nextToken() == JsonToken.START_OBJECT ? reader.object() : Optional.empty();
            first.ifPresent(found -> {
                while (json.nextToken() != null) {
                    found.add(reader.member());
                }
                // It may hold a piece of the area.
                require(!reader.unknownPart);
            });
            return first.map(GeoJson::layers);
        } catch (StreamConstraintsException tooMuch) {
            throw new UnusableBoundary(
                    Fault.TOO_COMPLEX,
                    "The GeoJSON nests deeper than " + MAX_DEPTH + " levels, or has a very long name or number."
                            + " Export it again without its attributes.");
        } catch (JacksonException notJson) {
            throw damaged();
        }
    }

    /** Attributes do not matter, so bytes that are not UTF-8 are replaced and not refused. */
    private static JsonParser parser(byte[] file) {
        int mark = file.length < 3 ? 0 : (file[0] & 0xff) << 8 | (file[1] & 0xff);
        Charset charset = mark == 0xFFFE ? UTF_16LE : mark == 0xFEFF ? UTF_16BE : UTF_8;
        int start = !charset.equals(UTF_8) ? 2 : mark == 0xEFBB ? 3 : 0;
        Reader text = new InputStreamReader(new ByteArrayInputStream(file, start, file.length - start), charset);
        return JSON.createParser(ObjectReadContext.empty(), text);
    }

    private static List<Layer> layers(Found found) {
        if (found.polygons.isEmpty()) {
            return List.of(new Layer(List.of(), null, found.otherShapes));
        }
        Map<Integer, List<List<Coordinate[]>>> bySystem = found.polygons.stream()
                .collect(Collectors.groupingBy(
                        Polygon::code, LinkedHashMap::new, Collectors.mapping(Polygon::rings, Collectors.toList())));
        return bySystem.entrySet().stream()
                .map(layer -> new Layer(
                        layer.getValue(), layer.getKey() == 0 ? null : CrsMember.system(layer.getKey()), false))
                .toList();
    }

    /** Empty if its type is none of GeoJSON's. */
    private Optional<Found> object() {
        String type = "";
        int code = 0;
        Positions coordinates = Positions.NONE;
        var parts = new Found();
        var paging = new Paging();
        Set<String> seen = new HashSet<>();
        for (String name = json.nextName(); name != null; name = json.nextName()) {
            json.nextToken();
            require(!MEMBERS.contains(name) || seen.add(name));
            switch (name) {
                case "type" -> type = json.getValueAsString("").toLowerCase(Locale.ROOT);
                case "crs" -> code = CrsMember.code(json);
                case "coordinates" -> coordinates = Positions.read(json, budget);
                case "geometry" -> parts.add(member());
                case "geometries", "features" -> paging.holds(addEach(parts));
                default -> paging.read(name, json);
            }
            json.skipChildren();
        }
        if (type.equals("featurecollection")) {
            paging.requireWhole();
        }
        Found found = switch (type) {
            case "feature", "featurecollection", "geometrycollection" -> parts;
            case "polygon" -> polygons(List.of(coordinates));
            case "multipolygon" -> polygons(coordinates.parts());
            case "point", "multipoint", "linestring", "multilinestring" -> pointsOrLines();
            default -> null;
        };
        return inSystem(found, code);
    }

    private static Optional<Found> inSystem(@Nullable Found found, int code) {
        if (found != null && code != 0) {
            found.polygons.replaceAll(polygon -> polygon.code() == 0 ? new Polygon(polygon.rings(), code) : polygon);
        }
        return Optional.ofNullable(found);
    }

    private Found member() {
        if (json.currentToken() == JsonToken.VALUE_NULL) {
            return new Found();
        }
        require(json.currentToken() == JsonToken.START_OBJECT);
        Optional<Found> found = object();
        unknownPart |= found.isEmpty();
        return found.orElseGet(Found::new);
    }

    /** Gives the number of members. */
    private int addEach(Found parts) {
        int count = 0;
        if (json.currentToken() != JsonToken.VALUE_NULL) {
            require(json.currentToken() == JsonToken.START_ARRAY);
            for (; json.nextToken() != JsonToken.END_ARRAY; count++) {
                parts.add(member());
            }
        }
        return count;
    }

    private Found polygons(List<Positions> polygons) {
        var found = new Found();
        for (Positions polygon : polygons) {
            budget.spend(ReadingBudget.Cost.RINGS, polygon.parts().size());
            List<Coordinate[]> rings = polygon.parts().stream()
                    .map(Positions::ring)
                    .filter(ring -> ring.length >= 3)
                    .toList();
            if (!rings.isEmpty()) {
                found.polygons.add(new Polygon(rings, 0));
            }
        }
        return found;
    }

    private static Found pointsOrLines() {
        var found = new Found();
        found.otherShapes = true;
        return found;
    }

    static void require(boolean sound) {
        if (!sound) {
            throw damaged();
        }
    }

    static UnusableBoundary damaged() {
        return new UnusableBoundary(
                Fault.TRUNCATED,
                "The GeoJSON is cut off, or is not as RFC 7946 describes it. Export the layer as GeoJSON again.");
    }
}
