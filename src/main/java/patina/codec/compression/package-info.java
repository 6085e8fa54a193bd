/** Undoes the compression of one block of a TIFF, Photoshop or OpenEXR file. Bytes go in and bytes come out. */
@NullMarked
package patina.codec.compression;

import org.jspecify.annotations.NullMarked;
