/**
 * The open graph, with no window: its history, its file, and what is selected and shown.
 * Everything here is used from one thread, the editor's, unless it says otherwise.
 */
@NullMarked
package patina.document;

import org.jspecify.annotations.NullMarked;
