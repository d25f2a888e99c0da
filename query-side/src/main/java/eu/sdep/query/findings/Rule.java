package eu.sdep.query.findings;

import java.text.MessageFormat;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The rules, from the least grave to the gravest. In a sentence, {0} is the value, {1} the limit, {2} the year and {3} the detail. */
public enum Rule {
    TOO_MANY_STAYS(
            false, "This dwelling has more stays than can be evaluated, so the other rules left out at least {0}."),
    IMPLAUSIBLE_STAY(true, "The stay {3}, so a date is probably wrong and the stay is counted nowhere."),
    REPORTED_TWICE(true, "{0} platforms reported a stay with the same dates and guests, which is counted once."),
    OVERLAPPING_STAYS(
            true, "{0,choice,1#One night was|1<{0} nights were} let to more than one party at the same time."),
    GUEST_LIMIT(true, "The stay had {0} guests, and the area allows {1}."),
    OVER_CAPACITY(
            false,
            "Up to {0} guests stayed on one night in {2}, and the registration has {1,choice,1#one bed place|1<{1} bed places}."),
    NO_NUMBER(false, "{0,choice,1#One stay|1<{0} stays} in {2} gave a placeholder instead of a registration number."),
    SHARED_REGISTRATION_NUMBER(false, "One registration number was used at {0} different addresses."),
    ADDRESS_MISMATCH(false, "{0,choice,1#One stay|1<{0} stays} in {2} used a number that {3} has at another address."),
    NIGHT_CAP(false, "The dwelling was let for {0,choice,1#one night|1<{0} nights} in {2}, and the area allows {1}."),
    UNKNOWN_NUMBER(false, "{0,choice,1#One stay|1<{0} stays} in {2} used a number that is not in the register."),
    INVALID_NUMBER(
            false,
            "The dwelling was let for {0,choice,1#one night|1<{0} nights} in {2} while its registration was {3}."),
    LET_AFTER_REMOVAL(
            false,
            "{0,choice,1#One stay in {2} has its|1<{0} stays in {2} have their} check-in after the platform reported the listing as removed.");

    private final boolean aboutStays;
    private final String sentence;

    Rule(boolean aboutStays, String sentence) {
        this.aboutStays = aboutStays;
        this.sentence = sentence;
    }

    /** Whether its findings are about particular stays. The others have one finding for a dwelling and year. */
    boolean isAboutStays() {
        return aboutStays;
    }

    String reason(int value, int limit, @Nullable Integer year, String detail) {
        String reason = new MessageFormat(sentence, Locale.ENGLISH)
                .format(new Object[] {value, limit, String.valueOf(year), detail});
        return detail.isEmpty() || sentence.contains("{3}")
                ? reason
                : detail + Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
