package org.umaxpro.study.internal.yaml;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceStartEvent;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.umaxpro.api.Location;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.Setting;
import org.umaxpro.internal.literal.Spelling;
import org.umaxpro.internal.text.TextFiles;

/**
 * Builds settings straight from the parser's events, which lets it refuse a file at the first value
 * past a limit, and see the slips that a finished tree no longer shows.
 */
public final class YamlReader {
  private static final int MAX_BYTES = 8 << 20;
  private static final int MAX_DEPTH = 32;
  private static final int MAX_VALUES = 500_000;
  private static final String MERGE_KEY = "<<";

  private record Anchored(Setting value, int size, int height) {}

  private final Source source;
  private final Iterator<Event> events;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private int values;
  private int deepest;

  private YamlReader(Source source) {
    this.source = source;
    // With a small buffer, the parser copies a long line again for each piece that it reads.
    LoadSettings settings =
        LoadSettings.builder().setCodePointLimit(2 * MAX_BYTES).setBufferSize(1 << 16).build();
    this.events = new Parse(settings).parseString(source.text()).iterator();
  }

  /** Reads a YAML or JSON file. An empty one gives an empty setting. */
  public static Setting read(Path file) throws IOException {
    return read(file, Monitor.NONE);
  }

  /** Reads a file, and warns if its code page had to be guessed. */
  public static Setting read(Path file, Monitor monitor) throws IOException {
    var source = Source.of(file, TextFiles.read(file, MAX_BYTES, monitor));
    try {
      return new YamlReader(source).document();
    } catch (YamlEngineException e) {
      throw source.explain(e);
    }
  }

  private Setting document() {
    Setting document = Setting.of(null);
    while (events.hasNext()) {
      Event event = events.next();
      if (event instanceof NodeEvent) {
        Setting next = value(event, 1);
        if (document.isEmpty()) {
          document = next;
        } else if (!next.isEmpty()) {
          throw next.error("a second document starts after '---'; keep one study in a file");
        }
      }
    }
    return document.at(Location.of(source.file()));
  }

  private Setting value(Event event, int depth) {
    if (event instanceof AliasEvent alias) {
      Anchored anchored = anchors.get(alias.getAlias().getValue());
      if (anchored == null) {
        throw source.error(
            event,
            Spelling.quote("*" + alias.getAlias().getValue())
                + " refers to no finished anchor; if it is text, put it in quotes");
      }
      count(event, anchored.size(), depth + anchored.height());
      return anchored.value();
    }
    int valuesBefore = values;
    int deepestBefore = deepest;
    deepest = 0;
    count(event, 1, depth);
    Setting value = content(event, depth).at(source.locate(event));
    ((NodeEvent) event)
        .getAnchor()
        .ifPresent(
            a ->
                anchors.put(
                    a.getValue(), new Anchored(value, values - valuesBefore, deepest - depth)));
    deepest = Math.max(deepest, deepestBefore);
    return value;
  }

  private Setting content(Event event, int depth) {
    if (event instanceof MappingStartEvent start) {
      return mapping(start, depth);
    }
    if (event instanceof SequenceStartEvent start) {
      return list(start, depth);
    }
    var scalar = (ScalarEvent) event;
    String text = scalar.getValue();
    if (scalar.getTag().filter(tag -> tag.startsWith("!")).isPresent()) {
      throw source.error(event, "a value that starts with '!' must be put in quotes");
    }
    boolean typed =
        scalar.isPlain() && scalar.getTag().filter(tag -> tag.endsWith(":str")).isEmpty();
    return Setting.scalar(text, typed ? Scalars.valueOf(text) : text);
  }

  private Setting list(SequenceStartEvent start, int depth) {
    List<Setting> items = new ArrayList<>();
    var commas = new CommaSlips(source);
    for (Event event = events.next();
        event.getEventId() != Event.ID.SequenceEnd;
        event = events.next()) {
      items.add(value(event, depth + 1));
      if (start.isFlow()) {
        commas.checkListItem(event);
      }
    }
    return Setting.of(items);
  }

  private Setting mapping(MappingStartEvent start, int depth) {
    Map<String, Setting> entries = new LinkedHashMap<>();
    var commas = new CommaSlips(source);
    for (Event event = events.next();
        event.getEventId() != Event.ID.MappingEnd;
        event = events.next()) {
      if (!(event instanceof ScalarEvent key)) {
        throw source.error(
            event,
            "a key must be a name; text that starts with '{{' must be put in quotes, as in \"{{E}}\"");
      }
      Event first = events.next();
      if (start.isFlow()) {
        commas.checkEntry(key, first);
      }
      Setting earlier = entries.put(key.getValue(), value(first, depth + 1).at(source.locate(key)));
      if (earlier != null) {
        throw source.error(
            key,
            "the key "
                + Spelling.quote(key.getValue())
                + " is repeated; it is also on line "
                + earlier.location().orElseThrow().line().orElse(0)
                + ". Remove or rename one of them");
      }
    }
    Setting merged = entries.remove(MERGE_KEY);
    if (merged != null) {
      for (Setting defaults : merged.isList() ? merged.asList() : List.of(merged)) {
        defaults.asMap().forEach(entries::putIfAbsent);
      }
    }
    return Setting.of(entries);
  }

  private void count(Event event, int added, int depth) {
    values += added;
    deepest = Math.max(deepest, depth);
    if (depth > MAX_DEPTH) {
      throw source.error(
          event, "values are nested deeper than the limit of " + MAX_DEPTH + " levels");
    }
    if (values > MAX_VALUES) {
      throw source.error(
          event,
          "the file holds more than the limit of "
              + MAX_VALUES
              + " values, counting each alias in full; put a large matrix in a file of its own");
    }
  }
}
