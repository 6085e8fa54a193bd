/**
 * The open graph, with no window: its history, its file, what is selected and shown, and the renders that follow it.
 * Everything here is used from one thread, the editor's, unless it says otherwise.
 */
@NullMarked
package patina.document;

import org.jspecify.annotations.NullMarked;
