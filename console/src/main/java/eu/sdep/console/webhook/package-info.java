/** An owner's webhooks and their deliveries. */
@NullMarked
package eu.sdep.console.webhook;

import org.jspecify.annotations.NullMarked;
