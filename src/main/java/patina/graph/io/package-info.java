/** Reads and writes graph files. */
@NullMarked
package patina.graph.io;

import org.jspecify.annotations.NullMarked;
