/** What the panels of one open graph share, so that none needs to know another or the window. */
@NullMarked
package patina.ui.session;

import org.jspecify.annotations.NullMarked;
