package eu.sdep.benchmarks;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.LongStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import tools.jackson.databind.JsonNode;

/** The largest authority's register: every dwelling that has stays, and as many more as it takes. */
final class Register {
    private static final String REGISTRY = "/api/registry/v1";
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

    /** From the upload until all rows are stored. */
    double secondsToImport() {
        String form = "--b\r\nContent-Disposition: form-data; name=\"kind\"\r\n\r\nregistrations"
                + "\r\n--b\r\nContent-Disposition: form-data; name=\"file\"; filename=\"register.csv\"\r\n\r\n" + csv()
                + "\r\n--b--\r\n";
        return Samples.seconds(() -> {
            JsonNode job = product.send(
                            "POST " + REGISTRY + "/imports", bearer(), "multipart/form-data; boundary=b", form)
                    .expect(202)
                    .json();
            String path = REGISTRY + "/imports/" + job.required("id").stringValue();
            while (!Set.of("done", "failed").contains(job.required("status").stringValue())) {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(200));
                job = product.get(path, bearer()).expect(200).json();
            }
            if (job.required("created").intValue() != dwellings.length) {
                throw new IllegalStateException("Not all registrations were stored: " + job);
            }
        });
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

    private String csv() {
        var text = new StringWriter();
        try (var csv = new CSVPrinter(text, CSVFormat.DEFAULT)) {
            csv.printRecord(
                    "registrationNumber",
                    "thoroughfare",
                    "locatorDesignatorNumber",
                    "postCode",
                    "postName",
                    "bedPlaces");
            for (long dwelling : dwellings) {
                csv.printRecord(
                        Stays.registration(dwelling),
                        Stays.street(dwelling),
                        Stays.house(dwelling),
                        Stays.postCode(dwelling),
                        Stays.town(dwelling),
                        6);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return text.toString();
    }

    private String bearer() {
        return callers.bearer("authority", 0);
    }
}
