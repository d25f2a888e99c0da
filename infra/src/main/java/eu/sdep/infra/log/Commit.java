package eu.sdep.infra.log;

import java.time.Instant;

/** Where one append landed. Its events follow each other and share one time. */
public record Commit(long firstPosition, long lastPosition, Instant time) {}
