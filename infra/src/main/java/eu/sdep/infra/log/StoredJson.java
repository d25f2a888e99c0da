package eu.sdep.infra.log;

import com.fasterxml.jackson.annotation.JsonInclude;
import eu.sdep.api.input.Timestamps;
import eu.sdep.events.Digest;
import java.time.Instant;
import java.time.temporal.ChronoField;
import java.util.function.Function;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.cfg.EnumFeature;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.std.ToStringSerializer;

/** The JSON of everything that is stored. It is apart from the API's, so that a change there cannot alter the log. */
public final class StoredJson {
    public static final JsonMapper MAPPER = JsonMapper.builder()
            .changeDefaultPropertyInclusion(inclusion -> inclusion.withValueInclusion(JsonInclude.Include.NON_NULL))
            .enable(EnumFeature.WRITE_ENUMS_USING_TO_STRING, EnumFeature.READ_ENUMS_USING_TO_STRING)
            .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .disable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .addModule(new SimpleModule()
                    .addSerializer(Digest.class, ToStringSerializer.instance)
                    .addDeserializer(Digest.class, fromText(Digest::new))
                    .addSerializer(Instant.class, new TimeWriter())
                    .addDeserializer(Instant.class, fromText(Timestamps::parse)))
            .build();

    private StoredJson() {}

    private static final class TimeWriter extends ValueSerializer<Instant> {
        @Override
        public void serialize(Instant time, JsonGenerator json, SerializationContext context) {
            json.writeString(time.get(ChronoField.NANO_OF_SECOND) == 0 ? Timestamps.format(time) : time.toString());
        }
    }

    private static <T> ValueDeserializer<T> fromText(Function<String, T> parser) {
        return new ValueDeserializer<>() {
            @Override
            public T deserialize(JsonParser json, DeserializationContext context) {
                return parser.apply(json.getString());
            }
        };
    }
}
