/** What every part of the API shares: errors, progress, provider identity and settings. */
@Export
@Version("1.1.0")
@NullMarked
package org.umaxpro.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
