/** Turns a graph's outputs into the files that a game engine expects. */
@NullMarked
package patina.export;

import org.jspecify.annotations.NullMarked;
