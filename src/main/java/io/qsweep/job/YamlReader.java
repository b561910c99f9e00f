package io.qsweep.job;

import io.qsweep.input.TextFiles;
import io.qsweep.job.Node.Entry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceStartEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Builds nodes from YAML events, so that limits hold before anything is expanded. */
final class YamlReader {
  static final int MAX_DEPTH = 16;
  static final int MAX_ALIASES = 1000;
  static final int MAX_NODES = 1_000_000;

  private record Anchored(Node node, long size) {}

  private final Iterator<Event> events;
  private final boolean json;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private int aliases;
  private long nodes;
  private int line = 1;
  private int lastPlainEnd = -2;

  private YamlReader(String text) {
    LoadSettings settings = LoadSettings.builder().setCodePointLimit(text.length()).build();
    json = text.matches("(?s)\\s*\\{\\s*\".*");
    // JSON may be indented with tabs, which YAML forbids.
    events = new Parse(settings).parseString(json ? text.replace('\t', ' ') : text).iterator();
  }

  static Node read(String text) {
    YamlReader reader = new YamlReader(text);
    try {
      return reader.document();
    } catch (MarkedYamlEngineException e) {
      throw new JobException(
          lineOf(e.getProblemMark(), reader.line),
          "this is not valid YAML: %s. Check brackets and quotes, and indent with spaces."
              .formatted(e.getProblem().strip().replaceAll("[\\p{Cc}\\s]+", " ")));
    } catch (ReaderException e) {
      int at = Math.max(0, text.indexOf(e.getCodePoint()));
      throw new JobException(
          TextFiles.lineAt(text, at), "there is a control character. Remove it.");
    } catch (YamlEngineException | NumberFormatException e) {
      throw new JobException(reader.line, "this is not valid YAML. Check escapes and directives.");
    }
  }

  private Node document() {
    Node root = null;
    while (events.hasNext()) {
      Event event = events.next();
      boolean empty = event instanceof ScalarEvent scalar && scalar.getValue().isEmpty();
      if (event instanceof NodeEvent start && !empty) {
        if (root != null) {
          throw new JobException(
              lineOf(event.getStartMark(), line), "a second document starts. Remove the --- line.");
        }
        root = node(start, 0);
      }
    }
    if (root == null) {
      throw new JobException(
          1, "the file is empty. Start with 'grid: {equation: wave, qubits: 4}'.");
    }
    return root;
  }

  private Node node(NodeEvent event, int depth) {
    line = lineOf(event.getStartMark(), line);
    if (depth > MAX_DEPTH) {
      throw new JobException(line, "nested more than " + MAX_DEPTH + " deep. Flatten it.");
    }
    if (event instanceof AliasEvent alias) {
      return resolve(alias.getAlias().getValue());
    }
    long before = nodes++;
    int start = line;
    Node node;
    if (event instanceof ScalarEvent scalar) {
      node = scalar(scalar);
    } else {
      List<Node> children = new ArrayList<>();
      for (Event next = events.next();
          !(next instanceof CollectionEndEvent);
          next = events.next()) {
        children.add(node((NodeEvent) next, depth + 1));
      }
      node =
          event instanceof SequenceStartEvent
              ? new Node.Sequence(start, children)
              : mapping(start, children);
    }
    event
        .getAnchor()
        .ifPresent(name -> anchors.put(name.getValue(), new Anchored(node, nodes - before)));
    return node;
  }

  private Node scalar(ScalarEvent scalar) {
    TextFiles.requireReadable(scalar.getValue(), () -> line);
    if (scalar.getTag().filter(tag -> !tag.matches(".*:(str|int|float|bool)")).isPresent()) {
      throw new JobException(
          line, "YAML tags are not supported. Remove the tag, or quote the value.");
    }
    int start = scalar.getStartMark().map(Mark::getIndex).orElse(0);
    boolean touches = !json && scalar.isPlain() && start == lastPlainEnd + 1;
    lastPlainEnd = scalar.isPlain() ? scalar.getEndMark().map(Mark::getIndex).orElse(0) : -2;
    boolean isNull = scalar.isPlain() && scalar.getValue().matches("~|null|Null|NULL");
    return new Node.Scalar(line, isNull ? "" : scalar.getValue(), touches);
  }

  private Node resolve(String name) {
    Anchored anchored = anchors.get(name);
    if (anchored == null) {
      throw new JobException(
          line, "*" + name + " has no &" + name + " before it. Define it first.");
    }
    nodes += anchored.size();
    if (++aliases > MAX_ALIASES || nodes > MAX_NODES) {
      throw new JobException(
          line,
          "there are more than %s aliases, or they expand past %s values. Use ranges instead."
              .formatted(MAX_ALIASES, MAX_NODES));
    }
    return anchored.node();
  }

  private static Node mapping(int start, List<Node> keysAndValues) {
    List<Entry> entries = new ArrayList<>();
    List<Entry> inherited = new ArrayList<>();
    for (int i = 0; i < keysAndValues.size(); i += 2) {
      Node value = keysAndValues.get(i + 1);
      if (!(keysAndValues.get(i) instanceof Node.Scalar key)) {
        throw keysAndValues.get(i).error("a key must be a word. Check the brackets.");
      }
      if (key.text().matches("\\d.*")
          && value instanceof Node.Scalar scalar
          && scalar.text().isEmpty()) {
        throw key.error(
            "a comma splits a value here. Write decimals with a point (0.5), large numbers without"
                + " commas (1e6), and lists in brackets ([3, 7]). Put an expression with a comma in quotes.");
      }
      if (!key.text().equals("<<")) {
        entries.add(new Entry(key.line(), key.text().strip(), value, false));
        continue;
      }
      for (Node merged : value.items()) {
        for (Entry entry : merged.entries("what << merges", typed -> typed).values()) {
          inherited.add(new Entry(entry.line(), entry.key(), entry.value(), true));
        }
      }
    }
    entries.addAll(inherited);
    return new Node.Mapping(start, entries);
  }

  private static int lineOf(Optional<Mark> mark, int otherwise) {
    return mark.map(found -> found.getLine() + 1).orElse(otherwise);
  }
}
