/** The node library: one package for each family, and one file for each operator. */
@NullMarked
package patina.ops;

import org.jspecify.annotations.NullMarked;
