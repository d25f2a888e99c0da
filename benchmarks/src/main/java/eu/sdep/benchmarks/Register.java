package eu.sdep.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** The largest authority's register: every dwelling that has stays, and as many more as it takes. */
final class Register {

    private static final int CHECKS = 1000;

    private final Product product;
    private final Callers callers;
    private final long[] dwellings;
    private final SplittableRandom random = new SplittableRandom(1);

    Register(Product product, Callers callers, int size) {
        this.product = product;
        this.callers = callers;
        dwellings = LongStream.iterate(0, dwelling -> dwelling + 1)
                .filter(dwelling -> Stays.authority(dwelling) == 0)
                .limit(size)
                .toArray();
    }

    double secondsToImport() {
        return Samples.seconds(new Upload(product, () -> callers.bearer("authority", 0), "registrations")
                .of(dwellings.length, this::writeCsv));
    }

    /** Other numbers each time, of which a tenth are not registered. */
    byte[] checks(boolean withAddresses) {
        return Stays.json(CHECKS * 250, json -> {
            json.writeStartObject().writeArrayPropertyStart("checks");
            for (int check = 0; check < CHECKS; check++) {
                long dwelling = dwellings[random.nextInt(dwellings.length)];
                json.writeStartObject()
                        .writeStringProperty(
                                "registrationNumber", (check % 10 == 0 ? "7" : "") + Stays.registration(dwelling));
                if (withAddresses) {
                    Stays.writeAddress(json, dwelling);
                }
                json.writeEndObject();
            }
            json.writeEndArray().writeEndObject();
        });
    }

    private void writeCsv(OutputStream out) throws IOException {
        var csv = new CSVPrinter(new BufferedWriter(new OutputStreamWriter(out, UTF_8)), CSVFormat.DEFAULT);
        csv.printRecord(
                "registrationNumber", "thoroughfare", "locatorDesignatorNumber", "postCode", "postName", "bedPlaces");
        for (long dwelling : dwellings) {
            csv.printRecord(
                    Stays.registration(dwelling),
                    Stays.street(dwelling),
                    Stays.house(dwelling),
                    Stays.postCode(dwelling),
                    Stays.town(dwelling),
                    6);
        }
        csv.flush();
    }
}
