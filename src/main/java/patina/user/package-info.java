/** What Patina keeps in the user's own folder: settings and recovery files. */
@NullMarked
package patina.user;

import org.jspecify.annotations.NullMarked;
