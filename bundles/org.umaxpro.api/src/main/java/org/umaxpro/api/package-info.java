/**
 * What every part of the API shares: errors, progress, provider identity and settings.
 *
 * <pre>{@code
 * Sampler sampler = Provider.select("sampler", "lhs", installed);
 * Setting options = Setting.of(Map.of("timeout", "10m")).allowOnly("timeout", "retries");
 * Duration timeout = options.get("timeout").asDuration();
 * int retries = options.find("retries").map(n -> n.asInt(0, 20)).orElse(3);
 * }</pre>
 *
 * @since 1.0
 */
@Export
@Version("1.1.0")
@NullMarked
package org.umaxpro.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
