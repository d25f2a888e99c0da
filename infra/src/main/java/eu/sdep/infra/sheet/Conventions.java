package eu.sdep.infra.sheet;

import eu.sdep.api.sheet.DateOrder;
import java.time.ZoneId;
import java.util.Set;

/**
 * What holds for a whole file.
 *
 * @param languages those that its months may be in
 * @param asStored whether its values are to be taken as they are, as those of an export
 * @param postCodeDigits a code of fewer digits has probably lost a leading zero; likewise {@code municipalityDigits}
 */
record Conventions(
        ZoneId zone,
        DateOrder order,
        Set<String> languages,
        boolean asStored,
        int postCodeDigits,
        int municipalityDigits) {}
