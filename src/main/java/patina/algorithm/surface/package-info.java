/** Height maps, normal maps and the lighting of a surface. */
@NullMarked
package patina.algorithm.surface;

import org.jspecify.annotations.NullMarked;
