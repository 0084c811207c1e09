/** What a result folder stores, and how it survives a crash. */
@NullMarked
package org.umaxpro.study.internal.folder;

import org.jspecify.annotations.NullMarked;
