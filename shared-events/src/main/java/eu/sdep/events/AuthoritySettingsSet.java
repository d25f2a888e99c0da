package eu.sdep.events;

import org.jspecify.annotations.Nullable;

/**
 * Replaces what an authority says about its own work.
 *
 * @param registerIsComplete whether a number that its register lacks is a finding
 * @param municipality the LAU code of the dwellings whose registration gives none
 */
public record AuthoritySettingsSet(
        String authorityId,
        boolean registerIsComplete,
        boolean screensListings,
        @Nullable String municipality) implements Event {
    @Override
    public StreamId stream() {
        return StreamId.settings(authorityId);
    }
}
