/** JSON as plain maps and lists. */
@NullMarked
package org.umaxpro.internal.json;

import org.jspecify.annotations.NullMarked;
