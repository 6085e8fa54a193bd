/** The command line. It needs no display and loads no JavaFX. */
@NullMarked
package patina.cli;

import org.jspecify.annotations.NullMarked;
