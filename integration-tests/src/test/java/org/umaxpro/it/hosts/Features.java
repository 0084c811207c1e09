package org.umaxpro.it.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.umaxpro.it.Umaxpro;

/** The bundles of the Karaf features, so that other hosts are given exactly the same ones. */
final class Features {
  static final Path XML = Umaxpro.ROOT.resolve("features/target/feature.xml");

  private Features() {}

  /** Each feature includes those before it in the file. */
  static List<Artifact> bundlesOf(String feature) throws IOException {
    String xml = Files.readString(XML);
    int start = xml.indexOf("<feature name=\"" + feature + "\"");
    assertThat(start).as("the feature " + feature).isPositive();
    return Pattern.compile("mvn:([^/]+)/([^/]+)/([^<]+)</bundle>")
        .matcher(xml.substring(0, xml.indexOf("\n  </feature>", start)))
        .results()
        .map(url -> new Artifact(url.group(1), url.group(2), url.group(3)))
        .toList();
  }
}
