package org.umaxpro.model.umbridge.internal;

import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.umaxpro.api.Setting;
import org.umaxpro.api.model.ExpressionLanguage;
import org.umaxpro.api.model.ModelContext;
import org.umaxpro.api.model.ModelDefinition;
import org.umaxpro.api.model.ModelType;
import org.umaxpro.internal.file.Digests;
import org.umaxpro.internal.json.Json;
import org.umaxpro.internal.model.Fingerprint;
import org.umaxpro.internal.model.NamedModelType;
import org.umaxpro.internal.service.Services;

/** The model type {@code umbridge}. */
@Component(service = ModelType.class, property = "model.type=" + UmBridgeModelType.ID)
public final class UmBridgeModelType extends NamedModelType {
  static final String ID = "umbridge";

  private static final Duration NO_TIMEOUT = Duration.ofDays(10_000);

  /** For a plain class path. */
  public UmBridgeModelType() {
    this(Services.required(ExpressionLanguage.class));
  }

  /** For Declarative Services. */
  @Activate
  public UmBridgeModelType(@Reference ExpressionLanguage language) {
    super(ID, "A model on a UM-Bridge server", language);
  }

  @Override
  public ModelDefinition define(Setting section, ModelContext context) {
    section.allowOnly(
        "type", "url", "name", "responses", "inputs", "config", "timeout", "retries", "version");
    var server =
        new Server(
            url(section.get("url")), section.find("retries").map(n -> n.asInt(0, 20)).orElse(3));
    Map<String, @Nullable Object> config =
        section.find("config").map(UmBridgeModelType::sorted).orElse(Map.of());
    var request =
        new UmBridgeModel.Request(
            section.find("name").map(Setting::asText).orElse("forward"),
            config,
            Inputs.read(section, context, language),
            new Evaluations(
                section.find("timeout").map(Setting::asDuration).orElse(NO_TIMEOUT),
                System::nanoTime));
    Outputs outputs = Outputs.of(section.get("responses"), context, language);
    // Nearly every model is called "forward", so only its address or the user can tell which it is.
    Map<String, List<String>> parts = new LinkedHashMap<>();
    parts.put(
        "the model's url or version",
        List.of(section.find("version").map(v -> "version " + v.asText()).orElse(server.url())));
    parts.put("the model's name or config", List.of(request.name(), Json.compact(config)));
    parts.put("the list of the model's inputs", request.inputs().written());
    // The server's replies are not kept, so a new response needs new runs, unless a curve gives it.
    parts.put("the list of the model's responses", outputs.written());
    var whole = new Fingerprint(ID);
    Map<String, String> digests = new LinkedHashMap<>();
    parts.forEach(
        (part, words) -> {
          whole.add(words.toArray(String[]::new));
          digests.put(part, Digests.of(Json.compact(words)));
        });
    outputs.taken().forEach((name, response) -> whole.add(name + "=" + response.key()));
    return new UmBridgeModel(
        section, server, request, outputs, whole.digest(), Collections.unmodifiableMap(digests));
  }

  private static String url(Setting url) {
    String text = url.asText().strip().replaceFirst("/+$", "");
    try {
      var uri = new URI(text);
      if (("http".equals(uri.getScheme()) || "https".equals(uri.getScheme()))
          && uri.getRawAuthority() != null
          && !uri.getRawAuthority().contains("@")
          && uri.getPort() <= 65_535
          && uri.getRawQuery() == null
          && uri.getRawFragment() == null) {
        return text;
      }
    } catch (URISyntaxException e) {
      // Reported below, like any other address that cannot be used.
    }
    throw url.error(
        "expected an address such as http://localhost:4242, with no user name or query");
  }

  /** The order of the keys means nothing, so it must not change the fingerprint. */
  private static Map<String, @Nullable Object> sorted(Setting config) {
    Map<String, @Nullable Object> entries = new TreeMap<>();
    config
        .asMap()
        .forEach(
            (key, value) -> entries.put(key, value.isMapping() ? sorted(value) : value.toPlain()));
    return entries;
  }
}
