package org.umaxpro.api.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.input.Variable;

/**
 * The inputs and outcomes of a study's runs. Indices start at 0; the number that users see is one
 * more. Immutable.
 *
 * <p>Each run has a role, which says why it was chosen. Only those of a design are a sample of the
 * inputs, so only they are counted in direct estimates; every run informs a surrogate. Replicates
 * may differ in size, and there may be no design runs at all.
 *
 * @since 1.0
 */
public final class Runs {
  /**
   * The role of a run that was drawn from the distribution of the inputs.
   *
   * @since 1.1
   */
  public static final String DESIGN = "design";

  /** How a run ended. */
  public enum Status {
    /** It gave finite responses. */
    OK,
    /** It gave no answer. */
    FAILED,
    /** It has not been made, or its result was not brought back. */
    MISSING
  }

  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Row(int replicate, double[] values, Status status, String reason, String role) {}

  private final List<Variable> variables;
  private final List<String> responses;
  private final List<Row> rows;

  private Runs(Builder builder) {
    this.variables = builder.variables;
    this.responses = builder.responses;
    this.rows = List.copyOf(builder.rows);
  }

  /**
   * Starts an empty table.
   *
   * @param variables the inputs, in their order
   * @param responses the names of the responses, in their order
   * @return a builder
   */
  public static Builder builder(List<Variable> variables, List<String> responses) {
    return new Builder(List.copyOf(variables), List.copyOf(responses));
  }

  /** {@return the variables, in the order of the inputs} */
  public List<Variable> variables() {
    return variables;
  }

  /** {@return the names of the responses} */
  public List<String> responseNames() {
    return responses;
  }

  /** {@return the number of runs, whatever their status} */
  public int size() {
    return rows.size();
  }

  /**
   * {@return the number of runs with a status}
   *
   * @param status how they ended
   */
  public int count(Status status) {
    return (int) rows.stream().filter(row -> row.status() == status).count();
  }

  /**
   * {@return which independent design a run belongs to, from 0} Their runs may be interleaved.
   *
   * @param run its index
   */
  public int replicate(int run) {
    return rows.get(run).replicate();
  }

  /**
   * Tells why a run was chosen.
   *
   * @param run its index
   * @return {@link #DESIGN}, or another word, such as the id of a reliability method
   * @since 1.1
   */
  public String role(int run) {
    return rows.get(run).role();
  }

  /**
   * Selects the runs with a role. Their indices start again at 0.
   *
   * @param role such as {@link #DESIGN}
   * @return those runs, in their order
   * @since 1.1
   */
  public Runs withRole(String role) {
    var selected = new Builder(variables, responses);
    rows.stream().filter(row -> row.role().equals(role)).forEach(selected.rows::add);
    return selected.rows.size() == rows.size() ? this : selected.build();
  }

  /**
   * Counts as {@link Status#OK} the {@linkplain Builder#addPartial partial} runs that have some
   * responses. Their others stay NaN.
   *
   * @param needed the indices of those responses
   * @return the same runs in the same order; this very table if none changes
   * @since 1.1
   */
  public Runs knowing(int... needed) {
    Predicate<Row> suffices =
        row ->
            row.status() != Status.OK
                && IntStream.range(0, responses.size()).anyMatch(r -> knows(row, r))
                && Arrays.stream(needed).allMatch(r -> knows(row, r));
    if (rows.stream().noneMatch(suffices)) {
      return this;
    }
    var all = new Builder(variables, responses);
    for (Row row : rows) {
      all.rows.add(
          suffices.test(row)
              ? new Row(row.replicate(), row.values(), Status.OK, "", row.role())
              : row);
    }
    return all.build();
  }

  private boolean knows(Row row, int response) {
    return !Double.isNaN(row.values()[variables.size() + response]);
  }

  /**
   * {@return how a run ended}
   *
   * @param run its index
   */
  public Status status(int run) {
    return rows.get(run).status();
  }

  /**
   * {@return why a run failed; empty if it did not}
   *
   * @param run its index
   */
  public String reason(int run) {
    return rows.get(run).reason();
  }

  /**
   * {@return a copy of a run's physical inputs}
   *
   * @param run its index
   */
  public double[] inputs(int run) {
    return Arrays.copyOf(rows.get(run).values(), variables.size());
  }

  /**
   * {@return a copy of a run's responses, with NaN for those that it did not give}
   *
   * @param run its index
   */
  public double[] responses(int run) {
    double[] values = rows.get(run).values();
    return Arrays.copyOfRange(values, variables.size(), values.length);
  }

  /**
   * {@return one physical input of a run}
   *
   * @param run its index
   * @param variable the index of the input
   */
  public double input(int run, int variable) {
    return rows.get(run).values()[Objects.checkIndex(variable, variables.size())];
  }

  /**
   * {@return one response of a run, or NaN if it gave none}
   *
   * @param run its index
   * @param response the index of the response
   */
  public double response(int run, int response) {
    return rows.get(run)
        .values()[variables.size() + Objects.checkIndex(response, responses.size())];
  }

  /** Collects runs in their order. Not thread-safe. */
  public static final class Builder {
    private final List<Variable> variables;
    private final List<String> responses;
    private final List<Row> rows = new ArrayList<>();
    private String role = DESIGN;

    private Builder(List<Variable> variables, List<String> responses) {
      this.variables = variables;
      this.responses = responses;
    }

    /**
     * Sets the role of the runs that are added from now on. At first it is {@link #DESIGN}.
     *
     * @param why such as the id of a reliability method
     * @return this builder
     * @since 1.1
     */
    public Builder role(String why) {
      role = Objects.requireNonNull(why);
      return this;
    }

    /**
     * Adds a run with its responses. If one is NaN or infinite, it is added as failed.
     *
     * @param replicate which independent design it belongs to, from 0
     * @param inputs its physical inputs
     * @param values its responses
     * @return this builder
     * @throws InvalidInputException for a wrong number of values, or a negative replicate
     */
    public Builder add(int replicate, double[] inputs, double... values) {
      requireLength(values, responses);
      for (int r = 0; r < values.length; r++) {
        if (!Double.isFinite(values[r])) {
          return addFailed(replicate, inputs, "response " + responses.get(r) + " is " + values[r]);
        }
      }
      double[] row = append(replicate, inputs, Status.OK, "");
      System.arraycopy(values, 0, row, inputs.length, values.length);
      return this;
    }

    /**
     * Adds a run that gave no answer.
     *
     * @param replicate which independent design it belongs to, from 0
     * @param inputs its physical inputs
     * @param reason why it failed
     * @return this builder
     * @throws InvalidInputException for a wrong number of values, or a negative replicate
     */
    public Builder addFailed(int replicate, double[] inputs, String reason) {
      append(replicate, inputs, Status.FAILED, reason);
      return this;
    }

    /**
     * Adds a run whose outcome is not known.
     *
     * @param replicate which independent design it belongs to, from 0
     * @param inputs its physical inputs
     * @return this builder
     * @throws InvalidInputException for a wrong number of values, or a negative replicate
     */
    public Builder addMissing(int replicate, double[] inputs) {
      append(replicate, inputs, Status.MISSING, "");
      return this;
    }

    /**
     * Adds a run that gave only some of its responses. Estimates that need no others still use it.
     *
     * @param replicate which independent design it belongs to, from 0
     * @param inputs its physical inputs
     * @param values its responses, with NaN for those that it lacks
     * @param reason why it failed; if empty, it is added as missing
     * @return this builder
     * @throws InvalidInputException for a wrong number of values, or a negative replicate
     * @since 1.1
     */
    public Builder addPartial(int replicate, double[] inputs, double[] values, String reason) {
      requireLength(values, responses);
      double[] row =
          append(replicate, inputs, reason.isEmpty() ? Status.MISSING : Status.FAILED, reason);
      for (int r = 0; r < values.length; r++) {
        row[inputs.length + r] = Double.isFinite(values[r]) ? values[r] : Double.NaN;
      }
      return this;
    }

    /** {@return the table} */
    public Runs build() {
      return new Runs(this);
    }

    private double[] append(int replicate, double[] inputs, Status status, String reason) {
      requireLength(inputs, variables);
      if (replicate < 0) {
        throw new InvalidInputException(
            "the replicate is " + replicate + ", but must be at least 0");
      }
      double[] row = Arrays.copyOf(inputs, inputs.length + responses.size());
      Arrays.fill(row, inputs.length, row.length, Double.NaN);
      rows.add(new Row(replicate, row, status, reason, role));
      return row;
    }

    private static void requireLength(double[] values, List<?> names) {
      if (values.length != names.size()) {
        throw new InvalidInputException(
            "there are " + values.length + " values for " + names + "; give one each");
      }
    }
  }
}
