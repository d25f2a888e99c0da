package eu.sdep.api.input;

import static java.util.stream.Collectors.toSet;

import eu.sdep.api.error.FieldError;
import eu.sdep.api.error.Refused;
import eu.sdep.api.model.ChangeType;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where a webhook delivers, and what. An empty list of ids lets all through, and one of types all those of activities. */
public record WebhookTerms(
        String url, List<ChangeType> types, List<String> areaIds, List<String> platformIds, boolean active) {
    public static final int MAX_URL_LENGTH = 2048;
    public static final int MAX_IDS = 100;

    public WebhookTerms {
        List<FieldError> errors = Stream.of(
                        TextRule.ofLength(1, MAX_URL_LENGTH).check("url", url),
                        fault("areaIds", areaIds, TextRule.V1_ID),
                        fault("platformIds", platformIds, TextRule.CLIENT_ID))
                .filter(Objects::nonNull)
                .toList();
        if (!errors.isEmpty()) {
            throw Refused.body(errors);
        }
        types = types.stream().distinct().toList();
        areaIds = List.copyOf(areaIds);
        platformIds = List.copyOf(platformIds);
    }

    public Set<String> typeNames() {
        return types.stream().map(ChangeType::toString).collect(toSet());
    }

    private static @Nullable FieldError fault(String field, List<String> ids, TextRule rule) {
        if (ids.size() > MAX_IDS) {
            return FieldError.at(field, "too_long", "must have at most " + MAX_IDS + " entries");
        }
        return ids.stream()
                .map(id -> rule.check(field, id))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** A URL may hold a secret of the receiver's. */
    @Override
    public String toString() {
        return "WebhookTerms";
    }
}
