package eu.sdep.app.demo;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;

/**
 * When guests come to a kind of town, for how long, and from where. A repeated length or country is drawn more often.
 *
 * @param demand for each month, the chance in per cent that guests arrive on a day when the dwelling is free
 */
record Tourism(List<Integer> demand, List<Integer> lengths, List<String> countries) {
    static final Tourism CITY = new Tourism(
            List.of(8, 9, 11, 15, 15, 14, 15, 16, 14, 12, 9, 13),
            List.of(1, 2, 2, 2, 2, 3, 3, 3, 4, 5),
            List.of(
                    "NLD", "NLD", "NLD", "DEU", "DEU", "GBR", "GBR", "USA", "USA", "BEL", "FRA", "FRA", "ESP", "ITA",
                    "POL", "CAN", "JPN"));
    static final Tourism COAST = new Tourism(
            List.of(1, 2, 3, 8, 12, 20, 60, 70, 14, 6, 2, 4),
            List.of(2, 3, 3, 4, 4, 7, 7, 7, 7, 14),
            List.of(
                    "NLD", "NLD", "NLD", "NLD", "NLD", "DEU", "DEU", "DEU", "DEU", "DEU", "DEU", "BEL", "BEL", "CHE",
                    "LUX"));
    static final Tourism COUNTRYSIDE = new Tourism(
            List.of(2, 3, 5, 12, 16, 13, 17, 19, 12, 10, 3, 6),
            List.of(2, 2, 2, 3, 3, 3, 4, 4, 7),
            List.of("NLD", "NLD", "NLD", "NLD", "NLD", "NLD", "NLD", "DEU", "DEU", "BEL", "BEL", "GBR"));

    /** How busy each day is against the average, from Monday on. */
    private static final List<Double> WEEK = List.of(0.8, 0.4, 0.4, 0.8, 2.6, 1.6, 0.4);

    double chanceOfArrival(LocalDate day) {
        return demand.get(day.getMonthValue() - 1) * WEEK.get(day.getDayOfWeek().getValue() - 1) / 100;
    }

    int nights(Random random) {
        return lengths.get(random.nextInt(lengths.size()));
    }

    String country(Random random) {
        return countries.get(random.nextInt(countries.size()));
    }
}
