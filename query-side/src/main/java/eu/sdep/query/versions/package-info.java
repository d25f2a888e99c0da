@NullMarked
package eu.sdep.query.versions;

import org.jspecify.annotations.NullMarked;
