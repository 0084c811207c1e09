/**
 * Executors, which decide where and when a study's runs happen. Start at {@link
 * org.umaxpro.api.execution.ExecutorType}.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.umaxpro.api.execution;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
