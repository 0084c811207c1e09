/** Studies that a host builds in code. */
@NullMarked
package org.umaxpro.study.internal.code;

import org.jspecify.annotations.NullMarked;
