/** Filters that read a texture as a height field or as islands. */
@NullMarked
package patina.nodes.surface;

import org.jspecify.annotations.NullMarked;
