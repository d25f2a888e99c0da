package eu.sdep.app.demo;

import org.jspecify.annotations.Nullable;

/** An address as it is sent, in a stay or a registration. */
record Place(
        String thoroughfare,
        int locatorDesignatorNumber,
        @Nullable String locatorDesignatorAddition,
        String postCode,
        String postName) {}
