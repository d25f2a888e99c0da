package eu.sdep.api.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import eu.sdep.api.error.FieldError;
import eu.sdep.api.model.Submission;
import eu.sdep.api.v0.V0ActivityRequest;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.List;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

final class Samples {
    static final JsonMapper JSON = JsonMapper.shared();
    static final String ACTIVITY = """
            {"activityId":"stay-17","areaId":"harbour-west","url":"https://rentals.example/17",
             "address":{"thoroughfare":"Mill Lane","locatorDesignatorNumber":8,"postCode":"4411ZX","postName":"Eastby"},
             "registrationNumber":"R-2291","numberOfGuests":2,"countryOfGuests":["SWE","PRT"],
             "temporal":{"startDatetime":"2026-03-06T15:00:00Z","endDatetime":"2026-03-09T09:30:00Z"}}""";

    private Samples() {}

    /** The sample with other JSON text at a dotted path; null removes the field. */
    static String activityWith(String path, String json) {
        ObjectNode activity = (ObjectNode) JSON.readTree(ACTIVITY);
        int dot = path.indexOf('.');
        ObjectNode parent = dot < 0 ? activity : (ObjectNode) activity.get(path.substring(0, dot));
        String key = path.substring(dot + 1);
        if (json == null) {
            parent.remove(key);
            return activity.toString();
        }
        parent.put(key, "HERE");
        return activity.toString().replace("\"HERE\"", json);
    }

    static String batch(String... items) {
        return "{\"activities\":[" + String.join(",", items) + "]}";
    }

    static InputStream stream(String body) {
        return new ByteArrayInputStream(body.getBytes(UTF_8));
    }

    static Item read(String item) {
        return V0ActivityRequest.READER.readBatch(stream(batch(item))).get(0);
    }

    static Submission accepted(String item) {
        return V0ActivityRequest.READER.readOne(stream(item));
    }

    static List<String> faults(Item item) {
        return item instanceof Item.Invalid invalid ? faults(invalid.errors()) : List.of();
    }

    static List<String> faults(List<FieldError> errors) {
        return errors.stream()
                .map(error -> String.join(".", error.path()) + " " + error.code())
                .toList();
    }
}
