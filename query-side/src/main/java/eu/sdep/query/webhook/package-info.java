/** Tells the receivers that platforms and authorities name of each change in their feed. */
@NullMarked
package eu.sdep.query.webhook;

import org.jspecify.annotations.NullMarked;
