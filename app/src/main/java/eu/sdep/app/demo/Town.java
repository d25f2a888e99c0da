package eu.sdep.app.demo;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.springframework.core.io.ClassPathResource;

/** An invented town. They all lie in the Markermeer, which is a lake, so no address is real. */
record Town(String id, String name, int postCode) {
    static final List<Town> ALL = List.of(
            new Town("zilverdam", "Zilverdam", 1610),
            new Town("oosterwiel", "Oosterwiel", 8250),
            new Town("reigerzand", "Reigerzand", 1160));

    /** One area of a town. */
    record District(Town town, String id, String name, int postCode) {
        byte[] shapefile() {
            try {
                return new ClassPathResource("demo/" + id + ".zip").getContentAsByteArray();
            } catch (IOException missing) {
                throw new UncheckedIOException(missing);
            }
        }
    }

    List<District> districts() {
        return List.of(
                new District(this, id + "-centrum", name + " Centrum", postCode + 1),
                new District(this, id + "-haven", name + " Haven", postCode + 2));
    }
}
