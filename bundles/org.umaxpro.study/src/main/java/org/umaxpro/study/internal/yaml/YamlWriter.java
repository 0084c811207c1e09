package org.umaxpro.study.internal.yaml;

import java.util.ArrayList;
import java.util.List;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Present;
import org.snakeyaml.engine.v2.api.lowlevel.Serialize;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;
import org.snakeyaml.engine.v2.schema.FailsafeSchema;
import org.umaxpro.api.Setting;

/** Writes settings so that {@link YamlReader} gets back each value's text and type. */
public final class YamlWriter {
  /** From this depth on, collections go on one line, as people write a variable. */
  private static final int FLOW_DEPTH = 2;

  private YamlWriter() {}

  public static String write(Setting document) {
    // To this schema everything is text, so the emitter adds no tags, and quotes only for syntax.
    DumpSettings settings =
        DumpSettings.builder().setSchema(new FailsafeSchema()).setSplitLines(false).build();
    return new Present(settings)
        .emitToString(new Serialize(settings).serializeOne(node(document, 0)).iterator());
  }

  private static Node node(Setting setting, int depth) {
    if (setting.isList()) {
      List<Node> items = setting.asList().stream().map(item -> node(item, depth + 1)).toList();
      return new SequenceNode(
          Tag.SEQ, items, depth >= FLOW_DEPTH ? FlowStyle.FLOW : FlowStyle.BLOCK);
    }
    if (setting.isMapping()) {
      List<NodeTuple> entries = new ArrayList<>();
      setting
          .asMap()
          .forEach((key, value) -> entries.add(new NodeTuple(text(key), node(value, depth + 1))));
      boolean flat =
          entries.stream().noneMatch(entry -> entry.getValueNode() instanceof MappingNode);
      return new MappingNode(
          Tag.MAP, entries, flat && depth >= FLOW_DEPTH ? FlowStyle.FLOW : FlowStyle.BLOCK);
    }
    if (setting.isEmpty()) {
      return new ScalarNode(Tag.STR, "null", ScalarStyle.PLAIN);
    }
    return setting.toPlain() instanceof String string
        ? text(string)
        : new ScalarNode(Tag.STR, setting.asText(), ScalarStyle.PLAIN);
  }

  private static Node text(String text) {
    // The reader turns a bare no-break space into a space; double quotes escape it.
    boolean bare =
        Scalars.valueOf(text) instanceof String
            && text.chars().noneMatch(c -> c < ' ' || c == 0xA0);
    return new ScalarNode(Tag.STR, text, bare ? ScalarStyle.PLAIN : ScalarStyle.DOUBLE_QUOTED);
  }
}
