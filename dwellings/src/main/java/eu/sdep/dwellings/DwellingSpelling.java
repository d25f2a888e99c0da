package eu.sdep.dwellings;

import static java.util.Objects.requireNonNullElse;

import eu.sdep.events.Address;
import eu.sdep.events.Dwelling;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One way in which a dwelling's number and address were written, by a platform or in the register. */
public final class DwellingSpelling {
    private final long key;
    private final Text text;
    private final Knowledge knowledge;

    // Most spellings are alone in their dwelling and are never compared, so they are parsed when first needed.
    private @Nullable ParsedNumber number;
    private @Nullable ParsedAddress address;

    /**
     * @param registrationId null unless the register writes it so
     * @param listing the advertisement's URL. It tells dwellings apart that have neither a number nor a house number.
     */
    public record Text(
            String number,
            Address address,
            @Nullable String registrationId,
            @Nullable String listing) {
        public static Text of(Dwelling reported, Knowledge knowledge) {
            Integer house = reported.address().number();
            boolean needsListing = (house == null || house == 0)
                    && new ParsedNumber(reported.registration(), knowledge).kind() != ParsedNumber.Kind.REAL;
            return new Text(
                    reported.registration(), reported.address(), null, needsListing ? listingOf(reported.url()) : null);
        }

        /** The query usually holds dates and tracking codes. But where the path has no id, the query may hold it. */
        private static String listingOf(String url) {
            String path = url.replaceFirst("[?#].*", "");
            return path.matches("[^/]*//[^/]*/.*[0-9]{3}.*") ? path : url;
        }

        @Override
        public String toString() {
            return "Text[withheld]";
        }
    }

    /** @param house empty if the address has no house number */
    public record Link(String text, String house) {}

    /** @param key names the spelling, and breaks ties */
    public DwellingSpelling(long key, Text text, Knowledge knowledge) {
        this.key = key;
        this.text = text;
        this.knowledge = knowledge;
    }

    public long key() {
        return key;
    }

    public Text text() {
        return text;
    }

    public ParsedNumber number() {
        if (number == null) {
            number = new ParsedNumber(text.number(), knowledge);
        }
        return number;
    }

    public ParsedAddress address() {
        if (address == null) {
            address = new ParsedAddress(text.address(), knowledge);
        }
        return address;
    }

    public boolean isRegistered() {
        return text.registrationId() != null;
    }

    /** Whether its number alone can join it to another spelling. */
    public boolean hasRealNumber() {
        return number().kind() == ParsedNumber.Kind.REAL;
    }

    /**
     * One or two. Spellings can be one dwelling only if they share one of these or a real number, so that a store
     * can find all that belong together without comparing each with every other.
     */
    public List<Link> links() {
        List<Link> ofNumber = number().cores().stream()
                .map(core -> new Link("number " + core, address().house()))
                .toList();
        return switch (number().kind()) {
            case REAL -> ofNumber;
            case DOUBTFUL -> List.of(ofNumber.get(0), place());
            case PLACEHOLDER -> List.of(place());
        };
    }

    Link place() {
        // Without a house number and a listing, all that is known is the street, which neighbours share.
        String listing = requireNonNullElse(text.listing(), "spelling " + key);
        return new Link(
                "place " + address().postalArea() + (address().house().isEmpty() ? " " + listing : ""),
                address().house());
    }
}
