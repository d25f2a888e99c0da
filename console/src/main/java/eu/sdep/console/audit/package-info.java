/** The log for auditors: browsing it, and checking it. */
@NullMarked
package eu.sdep.console.audit;

import org.jspecify.annotations.NullMarked;
