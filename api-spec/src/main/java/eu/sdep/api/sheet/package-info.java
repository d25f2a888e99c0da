/** Reads activities from CSV and XLSX files as people save them, and writes such files. */
@NullMarked
package eu.sdep.api.sheet;

import org.jspecify.annotations.NullMarked;
