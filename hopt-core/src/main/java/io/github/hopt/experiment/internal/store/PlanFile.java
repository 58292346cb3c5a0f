package io.github.hopt.experiment.internal.store;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import io.github.hopt.experiment.Plan;
import io.github.hopt.experiment.Relation;
import io.github.hopt.experiment.TextFiles;
import io.github.hopt.problem.HoptException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.OptionalDouble;

/** Reads and writes {@code run.json}. */
public final class PlanFile {
  public static final String NAME = "run.json";

  private static final String VERSION_KEY = "formatVersion";
  private static final int VERSION = 1;

  private static final Gson GSON =
      new GsonBuilder()
          .disableHtmlEscaping()
          .serializeNulls()
          .setPrettyPrinting()
          .registerTypeAdapter(OptionalDouble.class, new FigureAdapter())
          .registerTypeAdapter(Relation.class, new RelationAdapter())
          .create();

  private PlanFile() {}

  public static void write(Path file, Plan plan) {
    JsonObject document = new JsonObject();
    document.addProperty(VERSION_KEY, VERSION);
    document.asMap().putAll(GSON.toJsonTree(plan).getAsJsonObject().asMap());
    FileAccess.write(
        file,
        out -> {
          GSON.getAdapter(JsonObject.class).write(GSON.newJsonWriter(out), document);
          out.write("\n");
        });
  }

  public static Plan read(Path file) {
    String text = TextFiles.read(file);
    int version;
    try {
      JsonObject document = JsonParser.parseString(text).getAsJsonObject();
      version = document.get(VERSION_KEY).getAsInt();
      if (version == VERSION) {
        return GSON.fromJson(document, Plan.class);
      }
    } catch (RuntimeException e) {
      // Gson reports a record that refuses its parts as a bare RuntimeException.
      throw new HoptException(
          file + " is damaged, or is no plan that hopt wrote. Restore it, or run again.", e);
    }
    throw new HoptException(
        "%s has format version %s, and this hopt reads version %s. Use the hopt that wrote it."
            .formatted(file, version, VERSION));
  }

  /** Only a strict relation has the key {@code strict}, which earlier releases pass over. */
  private static final class RelationAdapter extends TypeAdapter<Relation> {
    @Override
    public void write(JsonWriter out, Relation relation) throws IOException {
      out.beginObject()
          .name("stronger")
          .value(relation.stronger())
          .name("weaker")
          .value(relation.weaker());
      if (relation.isStrict()) {
        out.name("strict").value(true);
      }
      out.endObject();
    }

    @Override
    public Relation read(JsonReader in) {
      JsonObject parts = JsonParser.parseReader(in).getAsJsonObject();
      String stronger = parts.get("stronger").getAsString();
      String weaker = parts.get("weaker").getAsString();
      return parts.has("strict") && parts.get("strict").getAsBoolean()
          ? Relation.strict(stronger, weaker)
          : new Relation(stronger, weaker);
    }
  }

  /** A figure that does not exist is {@code null}. */
  private static final class FigureAdapter extends TypeAdapter<OptionalDouble> {
    @Override
    public void write(JsonWriter out, OptionalDouble figure) throws IOException {
      if (figure.isPresent()) {
        out.value(figure.getAsDouble());
      } else {
        out.nullValue();
      }
    }

    @Override
    public OptionalDouble read(JsonReader in) throws IOException {
      if (in.peek() == JsonToken.NULL) {
        in.nextNull();
        return OptionalDouble.empty();
      }
      return OptionalDouble.of(in.nextDouble());
    }
  }
}
