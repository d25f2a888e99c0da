package eu.sdep.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Imports a file from the disk. */
record Upload(Product product, Supplier<String> bearer, String kind) {
    private static final String IMPORTS = "/api/registry/v1/imports";

    interface Content {
        void writeTo(OutputStream file) throws IOException;
    }

    /** Writes the file, and gives the work of importing it: from the upload until all its rows are stored. */
    Runnable of(int rows, Content content) {
        Path form = product.scratchFile();
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(form))) {
            out.write(("--benchmark\r\nContent-Disposition: form-data; name=\"kind\"\r\n\r\n" + kind
                            + "\r\n--benchmark\r\nContent-Disposition: form-data; name=\"file\"; filename=\"rows\"\r\n\r\n")
                    .getBytes(UTF_8));
            content.writeTo(out);
            out.write("\r\n--benchmark--\r\n".getBytes(UTF_8));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return () -> {
            JsonNode job = send(form);
            String path = IMPORTS + "/" + job.required("id").stringValue();
            while (job.required("status").stringValue().equals("running")) {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(200));
                job = product.get(path, bearer.get()).expect(200).json();
            }
            if (job.required("created").intValue() != rows) {
                throw new IllegalStateException("Not all rows were stored: " + job);
            }
        };
    }

    private JsonNode send(Path form) {
        try {
            HttpRequest request = HttpRequest.newBuilder(product.uri().resolve(IMPORTS))
                    .headers(bearer.get().split(": ", 2))
                    .header("Content-Type", "multipart/form-data; boundary=benchmark")
                    .POST(BodyPublishers.ofFile(form))
                    .build();
            HttpResponse<String> answer =
                    HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
            if (answer.statusCode() != 202) {
                throw new IllegalStateException("The upload was refused: " + answer.body());
            }
            return JsonMapper.shared().readTree(answer.body());
        } catch (IOException | InterruptedException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
