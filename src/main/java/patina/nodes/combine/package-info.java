/** Nodes that join several textures. */
@NullMarked
package patina.nodes.combine;

import org.jspecify.annotations.NullMarked;
