/** What the user can ask for, declared once for the menus, the keys and the page of shortcuts. */
@NullMarked
package patina.ui.command;

import org.jspecify.annotations.NullMarked;
