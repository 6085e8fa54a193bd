/** What differs between Linux, macOS and Windows in the editor, and the system's own dialogs. */
@NullMarked
package patina.ui.platform;

import org.jspecify.annotations.NullMarked;
