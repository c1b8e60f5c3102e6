/**
 * Reads problem files and item tables, and writes problem files. The packages below this one are not part of the API.
 */
@NullMarked
package org.chancepack.formats;

import org.jspecify.annotations.NullMarked;
