/** Writing files so that nothing is lost, and saying in plain words why a file operation failed. */
@NullMarked
package patina.file;

import org.jspecify.annotations.NullMarked;
