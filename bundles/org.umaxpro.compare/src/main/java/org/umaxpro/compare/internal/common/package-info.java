/** What both kinds of experiment need. */
@NullMarked
package org.umaxpro.compare.internal.common;

import org.jspecify.annotations.NullMarked;
