package eu.sdep.app.demo;

import eu.sdep.app.demo.Town.District;

/**
 * An invented dwelling as it really is, before a platform spells it.
 *
 * @param number what its host gives as the registration number
 * @param floor of a flat; 0 for a whole house
 */
record Home(District district, String number, String street, int house, int floor) {
    /** Dutch postcodes never end in these letters. */
    String postCode() {
        return district.postCode() + (house % 2 == 0 ? "SD" : "SA");
    }

    Place place() {
        return new Place(
                street,
                house,
                floor == 0 ? null : Integer.toString(floor),
                postCode(),
                district.town().name());
    }
}
