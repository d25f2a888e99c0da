/** What every page stands on: the visit, its language, forms, errors and assets. */
@NullMarked
package eu.sdep.console.page;

import org.jspecify.annotations.NullMarked;
