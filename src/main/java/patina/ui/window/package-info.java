/** The window around the panels: menus, tabs, dialogs and the start gallery. */
@NullMarked
package patina.ui.window;

import org.jspecify.annotations.NullMarked;
