package eu.sdep.infra.log;

/** Who caused an event, and in which request. */
public record Origin(String actor, String requestId) {}
