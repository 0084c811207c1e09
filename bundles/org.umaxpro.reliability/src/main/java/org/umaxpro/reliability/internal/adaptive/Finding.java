package org.umaxpro.reliability.internal.adaptive;

import java.util.List;
import org.umaxpro.api.analysis.Band;

/** What is reported for one goal. */
record Finding(
    Assessment assessment, Band estimate, boolean converged, boolean verified, List<String> notes) {
  static Finding soFar(StoppingRule rule) {
    return new Finding(rule.assessment(), rule.estimate(), false, rule.isVerified(), List.of());
  }
}
