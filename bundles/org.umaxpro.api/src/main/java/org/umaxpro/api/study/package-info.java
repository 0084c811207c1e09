/**
 * Whole studies: from a study file to a result folder. Start at {@link
 * org.umaxpro.api.study.Studies}.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.umaxpro.api.study;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
