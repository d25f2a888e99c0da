package eu.sdep.benchmarks;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.json.JsonMapper;

/**
 * Invented stays: the same ones in every run. Ids are random, every tenth submission corrects an earlier stay, and
 * authority n has about 1/n of the dwellings of the first. A dwelling is let about eight times, on all platforms.
 */
final class Stays {
    static final int PLATFORMS = 4;
    static final int AUTHORITIES = 300;

    private static final int DWELLINGS_AT_A_TIME = 10_000;
    private static final long FIRST_CORRECTION = 2000;
    private static final Instant SEASON = Instant.parse("2026-04-01T13:00:00Z");
    private static final List<String> COUNTRIES =
            List.of("NLD", "NLD", "NLD", "DEU", "DEU", "BEL", "FRA", "GBR", "USA", "ESP", "ITA", "POL");
    private static final List<String> SYLLABLES = List.of(
            "ber", "ken", "mo", "len", "ha", "ven", "zil", "ver", "oos", "ter", "kas", "teel", "wil", "gen", "ro",
            "zen", "dui", "nen", "lin", "de", "spoor", "brug", "kerk", "veld", "é", "sand", "hol", "berg", "wa", "tou",
            "pla", "gar");
    private static final List<String> WAYS =
            List.of("straat", "weg", "laan", "kade", "plein", "gracht", " Lane", " Road");

    private Stays() {}

    /** How many different activities a platform's first submissions make. */
    static long distinct(long submissions) {
        return submissions - Math.max(0, submissions - FIRST_CORRECTION) / 10;
    }

    static String areaId(int authority) {
        return "area-" + authority;
    }

    static String activityId(int platform, long number) {
        var random = new SplittableRandom(number * PLATFORMS + platform);
        return new UUID(random.nextLong(), random.nextLong()).toString();
    }

    static String registration(long dwelling) {
        return (1000 + authority(dwelling)) + " " + Long.toHexString(0xA0000000L + dwelling * 31);
    }

    static String street(long dwelling) {
        var random = new SplittableRandom(-1 - dwelling / 12);
        String name = any(SYLLABLES, random) + any(SYLLABLES, random) + any(SYLLABLES, random) + any(WAYS, random);
        return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
    }

    static long house(long dwelling) {
        return 1 + dwelling % 12 * 9 + dwelling % 7;
    }

    static String postCode(long dwelling) {
        return (1000 + dwelling / 12 % 9000) + "AB";
    }

    static String town(long dwelling) {
        return "Town " + authority(dwelling);
    }

    /** A dozen dwellings share a street, and so a town. */
    static int authority(long dwelling) {
        return (int) Math.pow(AUTHORITIES + 1, new SplittableRandom(~(dwelling / 12) << 20).nextDouble()) - 1;
    }

    static byte[] single(int platform, long number) {
        return json(1000, json -> write(json, platform, number));
    }

    static byte[] batch(int platform, long first, int size) {
        return json(size * 600, json -> {
            json.writeStartObject().writeArrayPropertyStart("activities");
            LongStream.range(first, first + size).forEach(number -> write(json, platform, number));
            json.writeEndArray().writeEndObject();
        });
    }

    private static void write(JsonGenerator json, int platform, long submission) {
        boolean corrects = submission >= FIRST_CORRECTION && submission % 10 == 9;
        long number = corrects ? submission / 20 * 10 + submission / 10 % 2 : submission;
        long dwelling = number / (2 * DWELLINGS_AT_A_TIME) * DWELLINGS_AT_A_TIME + number * 7919 % DWELLINGS_AT_A_TIME;
        var random = new SplittableRandom(~(number * PLATFORMS + platform));
        long fortnight = number / DWELLINGS_AT_A_TIME % 2 * PLATFORMS + platform;
        Instant start = SEASON.plus(Duration.ofDays(fortnight * 14 + random.nextInt(6)));
        int nights = random.nextInt(100) == 0 ? 20 : 1 + random.nextInt(7);
        int guests = 1 + random.nextInt(4) + (corrects ? 1 : 0);
        int authority = authority(dwelling);
        String street = street(dwelling);

        json.writeStartObject()
                .writeStringProperty("activityId", activityId(platform, number))
                .writeStringProperty("activityName", "Apartment on " + street)
                .writeStringProperty("areaId", areaId(authority))
                .writeStringProperty(
                        "url", "https://platform-" + platform + ".example/rooms/" + (48_000_000 + dwelling))
                .writeStringProperty("registrationNumber", registration(dwelling));
        writeAddress(json, dwelling);
        json.writeNumberProperty("numberOfGuests", guests).writeArrayPropertyStart("countryOfGuests");
        Collections.nCopies(guests, any(COUNTRIES, random)).forEach(json::writeString);
        json.writeEndArray()
                .writeObjectPropertyStart("temporal")
                .writeStringProperty("startDatetime", start.toString())
                .writeStringProperty(
                        "endDatetime",
                        start.plus(Duration.ofHours(nights * 24L - 5)).toString())
                .writeEndObject()
                .writeEndObject();
    }

    static void writeAddress(JsonGenerator json, long dwelling) {
        String street = street(dwelling);
        String town = town(dwelling);
        json.writeObjectPropertyStart("address")
                .writeStringProperty("thoroughfare", street)
                .writeNumberProperty("locatorDesignatorNumber", house(dwelling))
                .writeStringProperty("postCode", postCode(dwelling))
                .writeStringProperty("postName", town)
                .writeStringProperty(
                        "fullAddress", street + " " + house(dwelling) + ", " + postCode(dwelling) + " " + town)
                .writeEndObject();
    }

    static byte[] json(int expectedBytes, Consumer<JsonGenerator> content) {
        var bytes = new ByteArrayOutputStream(expectedBytes);
        try (JsonGenerator json = JsonMapper.shared().createGenerator(bytes)) {
            content.accept(json);
        }
        return bytes.toByteArray();
    }

    private static String any(List<String> choices, SplittableRandom random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
