package dev.stemma.client;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import dev.stemma.api.Attribution;
import dev.stemma.api.Language;
import dev.stemma.api.Options;
import dev.stemma.api.Progress;
import dev.stemma.api.ScopePer;
import dev.stemma.files.Input;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the two ends of the private routes say to each other. It may change with any version. */
public final class Wire {
    /** The number goes up with any change here or in the records of the API, so that a mismatch is refused. */
    public static final String ROUTES = "/$/store/3/";

    public static final String HELLO = "/$/store/hello";
    public static final String PROOF_HEADER = "Stemma-Proof";

    // As a URI a path is absolute, and survives two processes that differ in their file-name encoding.
    public static final Gson JSON = new GsonBuilder()
            .registerTypeHierarchyAdapter(
                    Path.class, Wire.<Path>asText(path -> path.toUri().toString(), uri -> Path.of(URI.create(uri))))
            .registerTypeAdapter(Instant.class, asText(Instant::toString, Instant::parse))
            .create();

    private Wire() {}

    record Step(Progress.Stage stage, long done, long total) {}

    /** With a snapshot, the server answers from the state that it holds under that name. */
    public record Read(@Nullable String snapshot, String sparql) {}

    public record Withdrawal(String document, Attribution by) {}

    public record Changes(@Nullable String snapshot, long since, int limit) {}

    public record Import(
            List<Input> inputs,
            @Nullable String profile,
            List<Path> shapes,
            @Nullable String scope,
            @Nullable ScopePer scopePer,
            boolean strict,
            boolean replace,
            Language language,
            Attribution by) {
        static Import of(List<Input> inputs, Options options, Attribution by) {
            return new Import(
                    inputs,
                    options.profile(),
                    options.shapes(),
                    options.scope(),
                    options.scopePer(),
                    options.strict(),
                    options.replace(),
                    options.language(),
                    by);
        }

        public Options options() {
            return Options.defaults()
                    .withProfile(profile)
                    .withShapes(shapes)
                    .withScope(scope)
                    .withScopePer(scopePer)
                    .withStrict(strict)
                    .withReplace(replace)
                    .withLanguage(language);
        }
    }

    private static <T> TypeAdapter<T> asText(Function<T, String> writer, Function<String, T> reader) {
        return new TypeAdapter<T>() {
            @Override
            public void write(JsonWriter out, T value) throws IOException {
                out.value(writer.apply(value));
            }

            @Override
            public T read(JsonReader in) throws IOException {
                return reader.apply(in.nextString());
            }
        }.nullSafe();
    }
}
