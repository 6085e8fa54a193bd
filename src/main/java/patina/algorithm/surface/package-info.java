/** Heights, normals, lighting and the islands of a mask. */
@NullMarked
package patina.algorithm.surface;

import org.jspecify.annotations.NullMarked;
