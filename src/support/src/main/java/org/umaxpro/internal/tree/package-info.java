/** JSON-like data with no JSON library. */
@NullMarked
package org.umaxpro.internal.tree;

import org.jspecify.annotations.NullMarked;
