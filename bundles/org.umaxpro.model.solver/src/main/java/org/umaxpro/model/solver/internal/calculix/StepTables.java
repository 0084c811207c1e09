package org.umaxpro.model.solver.internal.calculix;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.umaxpro.api.model.RunFailedException;

/**
 * Tells which tables of a .dat file belong to which step. Within a section of the file the steps
 * print in turn, each of them last at its end. They are counted off from the front, and where a
 * step's tables cannot be counted, from the back. Every cut is checked against the times.
 */
final class StepTables {
  /** Times tell steps apart only if they resolve this share of a step. */
  private static final double RESOLUTION = 1e-3;

  private final List<Step> steps;
  private final List<Step> modal;
  private final Timeline timeline;

  StepTables(List<Step> steps, Timeline timeline) {
    this.steps = steps;
    this.modal = steps.stream().filter(step -> step.procedure().isModal()).toList();
    this.timeline = timeline;
  }

  /** Returns how many tables of eigenvalues have been printed when a step ends. */
  int sectionOf(Step step) {
    return (int) modal.stream().filter(other -> other.number() <= step.number()).count();
  }

  int copiesPerMode(Output output, int section) {
    return section < 1 || section > modal.size() ? 0 : modal.get(section - 1).copies(output);
  }

  /** Picks one printout for each time of a step, out of the tables of its section. */
  List<ResultFile.Printout> of(Step wanted, Output output, List<ResultFile.Printout> section)
      throws RunFailedException {
    int index = sectionOf(wanted);
    Optional<Step> next = modal.stream().skip(index).findFirst();
    int baseStates =
        next.filter(step -> step.procedure() == Procedure.BUCKLE)
            .map(step -> step.copies(output))
            .orElse(0);
    List<ResultFile.Printout> tables = section.subList(0, Math.max(0, section.size() - baseStates));
    List<Step> printing =
        steps
            .subList(
                index == 0 ? 0 : modal.get(index - 1).number() - 1,
                next.map(step -> step.number() - 1).orElse(steps.size()))
            .stream()
            .filter(
                step ->
                    step.isOpaqueFor(output) || (step.procedure().isTimed() && step.writes(output)))
            .toList();
    if (tables.isEmpty() || !printing.contains(wanted)) {
      return List.of();
    }
    List<ResultFile.Printout> own =
        fromFront(wanted, output, printing, tables)
            .or(() -> fromBack(wanted, output, printing, tables))
            .orElseThrow(
                () ->
                    new RunFailedException(
                        "the tables of step "
                            + wanted.number()
                            + " cannot be told from those of other steps; give the steps times of"
                            + " like size, or print this set in one step only"));
    // Of several cards for the same table, the last one counts.
    int copies = wanted.copies(output);
    return IntStream.range(0, own.size() / copies)
        .mapToObj(i -> own.get((i + 1) * copies - 1))
        .toList();
  }

  private Optional<List<ResultFile.Printout>> fromFront(
      Step wanted, Output output, List<Step> printing, List<ResultFile.Printout> tables) {
    List<ResultFile.Printout> rest = tables;
    for (Step step : printing) {
      if (step.isOpaqueFor(output) || rest.isEmpty()) {
        break;
      }
      Timeline.Span span = timeline.of(step);
      if (step.number() == printing.get(printing.size() - 1).number()) {
        boolean fits =
            printing.size() == 1
                || span.increments() == 0
                || span.endsAt(rest.get(rest.size() - 1).time());
        return Optional.of(rest).filter(unused -> fits);
      }
      int count =
          timeline.printouts(step) > 0
              ? timeline.printouts(step) * step.copies(output)
              : upToEnd(span, step.copies(output), rest);
      if (count < 1
          || count >= rest.size() + (step.number() == wanted.number() ? 1 : 0)
          || !span.endsAt(rest.get(count - 1).time())) {
        break;
      }
      if (step.number() == wanted.number()) {
        return Optional.of(rest.subList(0, count));
      }
      rest = rest.subList(count, rest.size());
    }
    return Optional.empty();
  }

  /** Counts the tables whose times rise up to a step's end; 0 if times cannot tell. */
  private static int upToEnd(Timeline.Span span, int copies, List<ResultFile.Printout> tables) {
    if (!(span.tolerance() <= RESOLUTION * span.period())) {
      return 0;
    }
    int count = 0;
    while (count < tables.size() && tables.get(count).time() <= span.end() + span.tolerance()) {
      if (count > 0
          && span.endsAt(tables.get(count - 1).time())
          && !isNearer(tables.get(count), tables.get(count - 1), span.end())) {
        break;
      }
      count += copies;
    }
    return Math.min(count, tables.size());
  }

  private static boolean isNearer(ResultFile.Printout one, ResultFile.Printout other, double time) {
    return Math.abs(one.time() - time) < Math.abs(other.time() - time);
  }

  private Optional<List<ResultFile.Printout>> fromBack(
      Step wanted, Output output, List<Step> printing, List<ResultFile.Printout> tables) {
    int end = tables.size();
    for (int i = printing.size() - 1; i >= 0; i--) {
      Step step = printing.get(i);
      int count = step.isOpaqueFor(output) ? 0 : timeline.printouts(step) * step.copies(output);
      if (count < 1 || count > end || !timeline.of(step).endsAt(tables.get(end - 1).time())) {
        break;
      }
      if (step.number() == wanted.number()) {
        return Optional.of(tables.subList(end - count, end));
      }
      end -= count;
    }
    return Optional.empty();
  }
}
