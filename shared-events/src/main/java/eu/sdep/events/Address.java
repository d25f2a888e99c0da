package eu.sdep.events;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;

/** Where a dwelling is. {@code full} is the address as one line, if the platform sent one. */
public record Address(
        String street,
        @Nullable Integer number,
        @Nullable String letter,
        @Nullable String addition,
        String postCode,
        String town,
        @Nullable String full) {

    /** The line that was sent, or else one made of the parts: {@code Mill Lane 8a-2, 4411ZX Eastby}. */
    public String oneLine() {
        if (full != null) {
            return full;
        }
        String designator = (number == null ? "" : number.toString()) + requireNonNullElse(letter, "");
        if (addition != null && !addition.isBlank()) {
            designator = designator.isEmpty() ? addition : designator + "-" + addition;
        }
        String house = (street + " " + designator).strip();
        String place = (postCode + " " + town).strip();
        return house.isEmpty() ? place : house + ", " + place;
    }

    Address completed() {
        return new Address(street, number, letter, addition, postCode, town, oneLine());
    }

    @Override
    public String toString() {
        return "Address[withheld]";
    }
}
