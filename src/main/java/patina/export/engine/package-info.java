/** Writes the files that describe a material to an engine. They refer to the maps' image files, or embed them. */
@NullMarked
package patina.export.engine;

import org.jspecify.annotations.NullMarked;
