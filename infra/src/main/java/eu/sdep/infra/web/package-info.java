/** What every route stands on: its guard, its input and its error answers. */
@NullMarked
package eu.sdep.infra.web;

import org.jspecify.annotations.NullMarked;
