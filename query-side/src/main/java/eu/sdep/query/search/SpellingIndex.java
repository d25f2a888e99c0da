package eu.sdep.query.search;

import eu.sdep.dwellings.DwellingSpelling;
import eu.sdep.dwellings.Knowledge;
import eu.sdep.dwellings.ListingUrl;
import eu.sdep.dwellings.ParsedNumber;
import eu.sdep.dwellings.SearchWords;
import eu.sdep.dwellings.Words;
import eu.sdep.events.ActivityEvent.ActivitySubmitted;
import eu.sdep.events.Details;
import eu.sdep.events.Digest;
import eu.sdep.events.Dwelling;
import eu.sdep.events.Event;
import eu.sdep.events.HasDetails;
import eu.sdep.events.Registration;
import eu.sdep.events.RegistrationEvent;
import eu.sdep.infra.database.CopyRows;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.database.Secrets;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.infra.log.StoredJson;
import eu.sdep.query.readmodel.ModelSettings;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.crypto.Mac;
import org.apache.commons.codec.digest.HmacAlgorithms;
import org.apache.commons.codec.digest.HmacUtils;
import org.jspecify.annotations.Nullable;

/** Keeps each way in which a dwelling was written once, however many versions have it, and each word of them once. */
public record SpellingIndex(Db db, ModelSettings settings) {
    private record Owned(String authorityId, DwellingSpelling.Text text) {}

    /** @param url null for a registration */
    public record Keys(@Nullable Long spelling, @Nullable Long url) {
        public static final Keys ERASED = new Keys(null, null);
    }

    /** Indexes the details beside the events of one type, and gives their keys by position. Erased ones are absent. */
    public Map<Long, Keys> add(List<LogEntry> batch, Class<? extends HasDetails> type) {
        Map<Long, Keys> keyAt = new HashMap<>();
        if (batch.stream().noneMatch(entry -> type.isInstance(entry.event()))) {
            return keyAt;
        }
        Knowledge knowledge = settings.get().knowledge();
        // A key is an id of the dwelling, and outlives the details. Without the secret it says nothing of them.
        Mac mac = HmacUtils.getInitializedMac(HmacAlgorithms.HMAC_SHA_256, new Secrets(db).key("dwelling-ids"));
        Map<Owned, Long> keys = new HashMap<>();
        long first = batch.get(0).position();
        db.sql("select position, details from stored_details where position between ? and ?")
                .params(first, batch.get(batch.size() - 1).position())
                .query(row -> {
                    Event event = batch.get((int) (row.getLong(1) - first)).event();
                    if (type.isInstance(event)) {
                        Details details = StoredJson.MAPPER.readValue(
                                row.getBytes(2), type.cast(event).detailsType());
                        keyAt.put(
                                row.getLong(1),
                                new Keys(
                                        keys.computeIfAbsent(
                                                spelling(event, details, knowledge), each -> key(each, mac)),
                                        event instanceof ActivitySubmitted stay
                                                ? urlKey(stay.platformId(), ((Dwelling) details).url())
                                                : null));
                    }
                });
        Set<Long> known = db.sql("select key from spelling where key = any(?)")
                .param(keys.values().toArray(Long[]::new))
                .query(Long.class)
                .set();
        keys.values().removeIf(known::contains);
        if (!keys.isEmpty()) {
            insert(keys, knowledge);
        }
        return keyAt;
    }

    /** Drops the words that no spelling has any more. */
    public static void forgetWords(Db db, Collection<String> words) {
        db.sql(
                        "delete from address_word where word = any(?) and not exists (select from spelling where words @> array[word] offset 0)")
                .param(words.toArray(String[]::new))
                .update();
    }

    /** As the column {@code number_key} has it: equal for numbers that differ only in case, spacing and punctuation. */
    public static long numberKey(String number) {
        return Digest.shortOf(ParsedNumber.key(number));
    }

    /** As the column {@code url_key} has it. */
    public static long urlKey(String platformId, String url) {
        return Digest.shortOf(platformId + " " + ListingUrl.key(url));
    }

    /** As the columns {@code link} and {@code other_link} have them. */
    public static List<Long> links(DwellingSpelling spelling) {
        return spelling.links().stream()
                .map(link -> Digest.shortOf(link.text()))
                .toList();
    }

    /** As the column {@code house} has it. */
    public static int house(DwellingSpelling spelling) {
        return spelling.links().get(0).house().hashCode();
    }

    /** Reads the column {@code text}. */
    public static DwellingSpelling.Text text(byte[] stored) {
        return StoredJson.MAPPER.readValue(stored, DwellingSpelling.Text.class);
    }

    private static Owned spelling(Event event, Details details, Knowledge knowledge) {
        if (event instanceof RegistrationEvent registration) {
            var written = (Registration) details;
            return new Owned(
                    registration.authorityId(),
                    new DwellingSpelling.Text(
                            written.registration(), written.address(), registration.registrationId(), null));
        }
        return new Owned(
                ((ActivitySubmitted) event).area().authorityId(),
                DwellingSpelling.Text.of((Dwelling) details, knowledge));
    }

    /** Merges and splits in the log name these keys, so what goes into one is part of the stored format. */
    private static long key(Owned spelling, Mac mac) {
        DwellingSpelling.Text text = spelling.text();
        List<@Nullable Object> content = Arrays.asList(
                spelling.authorityId(), text.number(), text.address(), text.registrationId(), text.listing());
        return ByteBuffer.wrap(mac.doFinal(StoredJson.MAPPER.writeValueAsBytes(content)))
                        .getLong()
                >>> 1;
    }

    private void insert(Map<Owned, Long> added, Knowledge knowledge) {
        var rows = new CopyRows(11, added.size() * 400);
        Set<String> vocabulary = new HashSet<>();
        added.forEach((owned, key) -> {
            var spelling = new DwellingSpelling(key, owned.text(), knowledge);
            List<Long> links = links(spelling);
            Set<String> words = SearchWords.of(owned.text().address(), knowledge);
            words.stream().filter(word -> !Words.isNumber(word)).forEach(vocabulary::add);
            rows.row()
                    .bigint(key)
                    .bigint(numberKey(owned.text().number()))
                    .bigint(links.get(0))
                    .bigintOrNull(links.size() > 1 ? links.get(1) : null)
                    .integer(house(spelling))
                    .bool(spelling.hasRealNumber())
                    .bool(spelling.number().isDistinctive())
                    .text(owned.authorityId())
                    .text(owned.text().registrationId())
                    .bytes(StoredJson.MAPPER.writeValueAsBytes(owned.text()))
                    .texts(words);
        });
        db.copy(
                "spelling (key, number_key, link, other_link, house, real_number, distinctive, authority_id, registration_id, text, words)",
                rows);
        db.sql("insert into address_word select unnest(?::text[]) on conflict do nothing")
                .param(vocabulary.toArray(String[]::new))
                .update();
    }
}
