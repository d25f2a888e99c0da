/** What a client can say about a file of activities: its columns, and the options of an import. */
@NullMarked
package eu.sdep.api.sheet;

import org.jspecify.annotations.NullMarked;
