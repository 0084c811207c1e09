package org.umaxpro.internal.model;

import org.umaxpro.api.model.ExpressionLanguage;
import org.umaxpro.api.model.ModelType;

/** A model type with its name, and the expression language in which its section is written. */
public abstract class NamedModelType implements ModelType {
  private final String id;
  private final String description;

  /** Compiles placeholders, and checks the names of responses. */
  protected final ExpressionLanguage language;

  /** Names a model type. */
  protected NamedModelType(String id, String description, ExpressionLanguage language) {
    this.id = id;
    this.description = description;
    this.language = language;
  }

  @Override
  public final String id() {
    return id;
  }

  @Override
  public final String description() {
    return description;
  }
}
