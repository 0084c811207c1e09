package org.umaxpro.study.internal.run;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.analysis.Summary;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.study.StudyResult;

/** A study's result as the API hands it out. */
record Result(
    String name,
    Path folder,
    InputModel inputs,
    Design design,
    Runs runs,
    Optional<Summary> summary,
    String studyText,
    Map<String, Object> toMap)
    implements StudyResult {}
