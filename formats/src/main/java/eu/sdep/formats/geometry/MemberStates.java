package eu.sdep.formats.geometry;

import java.util.List;
import org.locationtech.jts.geom.Envelope;

/** Where the Member States lie, roughly but with all their islands. It serves only to notice swapped coordinates. */
final class MemberStates {
    private static final List<Envelope> LAND = List.of(
            new Envelope(-9.7, 4.5, 35.1, 43.9), // Iberia, Ceuta and Melilla
            new Envelope(-5.3, 9.7, 41.2, 53.7), // France and the Benelux
            new Envelope(-10.8, -5.9, 51.3, 55.5), // Ireland
            new Envelope(5.8, 24.2, 45.3, 57.9), // Germany and Denmark to Poland and Hungary
            new Envelope(6.5, 19.5, 35.4, 47.1), // Italy, Malta and Croatia
            new Envelope(19.3, 30.1, 34.7, 48.3), // Greece, Bulgaria and Romania
            new Envelope(32.2, 34.7, 34.5, 35.8), // Cyprus
            new Envelope(10.8, 31.7, 53.8, 70.2), // Sweden, Finland and the Baltic states
            new Envelope(-31.4, -24.7, 36.8, 39.8), // the Azores
            new Envelope(-18.3, -13.2, 27.5, 33.2), // Madeira and the Canaries
            new Envelope(-63.3, -60.7, 14.3, 18.2), // Martinique, Guadeloupe and Saint Martin
            new Envelope(-54.7, -51.5, 2, 5.9), // French Guiana
            new Envelope(44.9, 45.4, -13.1, -12.5), // Mayotte
            new Envelope(55.1, 55.9, -21.5, -20.8)); // Réunion
    private static final Envelope EUROPE = new Envelope(-25, 41, 34, 72);

    private MemberStates() {}

    static boolean touch(Envelope degrees) {
        return LAND.stream().anyMatch(degrees::intersects);
    }

    static boolean areNear(Envelope degrees) {
        return EUROPE.intersects(degrees) || touch(degrees);
    }
}
