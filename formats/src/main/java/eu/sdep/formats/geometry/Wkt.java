package eu.sdep.formats.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** One node of well-known text, version 1 or 2: {@code KEYWORD["name",1.5,CHILD[...]]}. */
record Wkt(String keyword, List<String> values, List<Wkt> children) {
    private static final int MAX_DEPTH = 16;
    private static final Pattern CODE = Pattern.compile("[0-9]{1,9}");

    static Wkt parse(String text) {
        var parser = new Parser(text);
        return parser.node(parser.word(), 1);
    }

    /** A name without its separators, which differ from program to program. */
    static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replaceFirst("^d_", "").replaceAll("[^a-z0-9]", "");
    }

    String name() {
        return values.isEmpty() ? "" : key(values.get(0));
    }

    /** The EPSG code that the node gives itself, or 0. */
    int code() {
        return children.stream()
                .filter(id -> id.is("AUTHORITY", "ID") && id.name().equals("epsg") && id.values.size() > 1)
                .map(id -> id.values.get(1))
                .filter(CODE.asMatchPredicate())
                .mapToInt(Integer::parseInt)
                .findFirst()
                .orElse(0);
    }

    /** In metres or radians, or as a ratio. */
    Optional<Double> ownUnit() {
        return child("UNIT", "LENGTHUNIT", "ANGLEUNIT", "SCALEUNIT").map(unit -> unit.number(1));
    }

    double number(int index) {
        try {
            double number = index < values.size() ? Double.parseDouble(values.get(index)) : Double.NaN;
            if (Double.isFinite(number)) {
                return number;
            }
            throw unreadable();
        } catch (NumberFormatException notANumber) {
            throw unreadable();
        }
    }

    boolean is(String... keywords) {
        return Arrays.asList(keywords).contains(keyword);
    }

    Optional<Wkt> child(String... keywords) {
        return children.stream().filter(child -> child.is(keywords)).findFirst();
    }

    Wkt required(String... keywords) {
        return child(keywords).orElseThrow(Wkt::unreadable);
    }

    static UnusableBoundary unreadable() {
        return UnusableBoundary.crs("The .prj does not describe a coordinate system in well-known text");
    }

    private static final class Parser {
        private final String text;
        private int at;

        Parser(String text) {
            this.text = text;
        }

        Wkt node(String keyword, int depth) {
            if (depth > MAX_DEPTH || !take("[(")) {
                throw unreadable();
            }
            List<String> values = new ArrayList<>();
            List<Wkt> children = new ArrayList<>();
            do {
                if (take("\"")) {
                    values.add(quoted());
                } else {
                    String word = word();
                    if (sees("[(")) {
                        children.add(node(word, depth + 1));
                    } else {
                        values.add(word);
                    }
                }
            } while (take(","));
            if (!take("])")) {
                throw unreadable();
            }
            return new Wkt(keyword.toUpperCase(Locale.ROOT), values, children);
        }

        String word() {
            int start = at;
            while (at < text.length() && "[](),\"".indexOf(text.charAt(at)) < 0) {
                at++;
            }
            return text.substring(start, at).strip();
        }

        /** Two quotation marks stand for one. */
        private String quoted() {
            int start = at;
            do {
                at = text.indexOf('"', at) + 1;
                if (at == 0) {
                    throw unreadable();
                }
            } while (text.startsWith("\"", at) && take("\""));
            return text.substring(start, at - 1);
        }

        private boolean sees(String marks) {
            while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
                at++;
            }
            return at < text.length() && marks.indexOf(text.charAt(at)) >= 0;
        }

        private boolean take(String marks) {
            boolean seen = sees(marks);
            if (seen) {
                at++;
            }
            return seen;
        }
    }
}
