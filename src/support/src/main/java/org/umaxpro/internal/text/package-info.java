/** Text files as people save them, and numbers as people read them. */
@NullMarked
package org.umaxpro.internal.text;

import org.jspecify.annotations.NullMarked;
