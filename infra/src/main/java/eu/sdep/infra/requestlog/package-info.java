/** The log of requests. */
@NullMarked
package eu.sdep.infra.requestlog;

import org.jspecify.annotations.NullMarked;
