/** The requests and answers of /api/registry/v1. */
@NullMarked
package eu.sdep.api.registry;

import org.jspecify.annotations.NullMarked;
