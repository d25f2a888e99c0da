package eu.sdep.app.demo;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import org.springframework.core.io.ClassPathResource;

/**
 * An invented town. They share an island in the Markermeer, which has no such island, so no address is real.
 *
 * @param municipality a LAU code that has not been issued
 */
record Town(String name, int postCode, String municipality, Tourism tourism, boolean registerIsComplete) {
    static final Town ZILVERDAM = new Town("Zilverdam", 1610, "GM9101", Tourism.CITY, true);
    static final Town OOSTERWIEL = new Town("Oosterwiel", 8250, "GM9102", Tourism.COAST, true);
    static final Town REIGERZAND = new Town("Reigerzand", 1160, "GM9103", Tourism.COAST, false);
    static final Town DODDERVEEN = new Town("Dodderveen", 1140, "GM9104", Tourism.COUNTRYSIDE, false);
    static final List<Town> ALL = List.of(ZILVERDAM, OOSTERWIEL, REIGERZAND, DODDERVEEN);

    /** One area of a town. */
    record District(Town town, String id, String name, int postCode) {
        /** The class {@code Island}, among the tests, draws these files. */
        byte[] shapefile() {
            try {
                return new ClassPathResource("demo/" + id + ".zip").getContentAsByteArray();
            } catch (IOException missing) {
                throw new UncheckedIOException(missing);
            }
        }
    }

    String id() {
        return name.toLowerCase(Locale.ROOT);
    }

    District centre() {
        return new District(this, id() + "-centrum", name + " Centrum", postCode + 1);
    }

    District harbour() {
        return new District(this, id() + "-haven", name + " Haven", postCode + 2);
    }

    List<District> districts() {
        return List.of(centre(), harbour());
    }
}
