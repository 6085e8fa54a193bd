/** What the readers of all formats share: the decoded image, its sample formats, and the limits on what is read. */
@NullMarked
package patina.codec.image;

import org.jspecify.annotations.NullMarked;
