/** The record of faults in Patina's folder, and the detail that {@code --verbose} prints. */
@NullMarked
package patina.log;

import org.jspecify.annotations.NullMarked;
