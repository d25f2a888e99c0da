/** The feed of changes to activities, in pages and as server-sent events. */
@NullMarked
package eu.sdep.query.changes;

import org.jspecify.annotations.NullMarked;
