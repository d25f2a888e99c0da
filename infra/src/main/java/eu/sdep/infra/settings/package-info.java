/** The operator's settings. */
@NullMarked
package eu.sdep.infra.settings;

import org.jspecify.annotations.NullMarked;
