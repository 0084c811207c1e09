package org.umaxpro.api;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.classfile.Attribute;
import aQute.bnd.classfile.ClassFile;
import aQute.bnd.classfile.MethodInfo;
import aQute.bnd.classfile.builder.ClassFileBuilder;
import aQute.bnd.differ.Baseline;
import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.osgi.Builder;
import aQute.bnd.osgi.EmbeddedResource;
import aQute.bnd.osgi.Jar;
import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Diff;
import aQute.bnd.service.diff.Type;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.File;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Compares this API with that of release 1.0.0, by bnd's rules for semantic versions. The jar among
 * the resources is the one that commit 4b518ee builds, so neither git's history nor a repository is
 * needed. If this fails, mend the API: never replace the jar.
 */
@Tag("slow")
class ReleasedApiTest {
  private static final String RELEASED = "/released/org.umaxpro.api-1.0.0.jar";

  @Test
  void programsWrittenAgainstTheReleaseKeepWorking() throws Exception {
    try (Jar classes = compiledClasses()) {
      assertThat(breaks(classes)).isEmpty();
    }
  }

  @Test
  void aRemovedMethodIsABreakAndSoIsANewDutyOfAPlugin() throws Exception {
    try (Jar classes = compiledClasses()) {
      edit(
          classes,
          "sampling/Design",
          methods -> methods.removeIf(method -> method.name.equals("isLatinHypercube")));
      var added =
          new MethodInfo(Modifier.PUBLIC | Modifier.ABSTRACT, "skewness", "()D", new Attribute[0]);
      edit(classes, "input/Marginal", methods -> methods.add(added));

      assertThat(breaks(classes))
          .contains(
              "REMOVED org.umaxpro.api.sampling.Design isLatinHypercube()",
              "ADDED org.umaxpro.api.input.Marginal skewness()");
    }
  }

  private static Jar compiledClasses() throws Exception {
    return new Jar(
        new File(Setting.class.getProtectionDomain().getCodeSource().getLocation().toURI()));
  }

  /** Lists what would break a program, and each package whose version hides that it has grown. */
  private static List<String> breaks(Jar classes) throws Exception {
    try (var builder = new Builder();
        var released = new Jar("released", ReleasedApiTest.class.getResourceAsStream(RELEASED))) {
      builder.addClasspath(classes);
      builder.setProperty("-includepackage", "org.umaxpro.*");
      List<String> breaks = new ArrayList<>();
      for (Baseline.Info info :
          new Baseline(builder, new DiffPluginImpl()).baseline(builder.build(), released, null)) {
        if (info.packageDiff.getDelta() == Delta.ADDED) {
          continue;
        }
        if (info.mismatch || info.packageDiff.getDelta().compareTo(Delta.MAJOR) >= 0) {
          breaks.add(info.packageName + " would need the version " + info.suggestedVersion);
        }
        for (Diff type : info.packageDiff.getChildren()) {
          if (type.getType() != Type.VERSION && type.getDelta() != Delta.ADDED) {
            type.getChildren().stream()
                .filter(member -> isBreak(type, member))
                .forEach(
                    member ->
                        breaks.add(
                            member.getDelta() + " " + type.getName() + " " + member.getName()));
          }
        }
      }
      return breaks;
    }
  }

  /** bnd overlooks a new abstract method once it has met a default method in the interface. */
  private static boolean isBreak(Diff type, Diff member) {
    if (member.getType() != Type.METHOD && member.getType() != Type.FIELD) {
      return false;
    }
    return member.getDelta() == Delta.ADDED
        ? member.get("abstract") != null && type.get(ProviderType.class.getName()) == null
        : member.getDelta().compareTo(Delta.MAJOR) >= 0;
  }

  private static void edit(Jar classes, String type, Consumer<List<MethodInfo>> change)
      throws Exception {
    String path = "org/umaxpro/api/" + type + ".class";
    try (var in = new DataInputStream(classes.getResource(path).openInputStream())) {
      var edited = new ClassFileBuilder(ClassFile.parseClassFile(in));
      change.accept(edited.methods());
      var bytes = new ByteArrayOutputStream();
      edited.build().write(bytes);
      classes.putResource(path, new EmbeddedResource(bytes.toByteArray(), 0));
    }
  }
}
