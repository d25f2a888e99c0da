package eu.sdep.events;

import org.jspecify.annotations.Nullable;

/** All that an authority says about an area. The file itself is stored once, under its digest. */
public record AreaContent(@Nullable String name, Regulation regulation, String filename, Digest file) {}
