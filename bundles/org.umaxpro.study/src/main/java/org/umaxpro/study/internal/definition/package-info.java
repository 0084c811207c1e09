/** What a study is to the engine, whether it was read from a file or built in code. */
@NullMarked
package org.umaxpro.study.internal.definition;

import org.jspecify.annotations.NullMarked;
