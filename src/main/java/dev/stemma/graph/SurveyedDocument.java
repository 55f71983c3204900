package dev.stemma.graph;

import dev.stemma.read.Contents;
import dev.stemma.read.DocumentReader;
import dev.stemma.read.Entity;
import dev.stemma.read.Source;
import dev.stemma.read.Unreadable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/**
 * A document that has been read once, and so is known to be readable. A link may come before its target, and the METS
 * structure comes last, so entities get their triples in a second pass. Only a small document is kept in between.
 */
public final class SurveyedDocument {
    private static final int MOST_CACHED = 10_000;

    private final Iris iris;
    private final @Nullable String profile;
    private final Survey survey;
    private final Contents contents;
    private final List<Entity> cached = new ArrayList<>();
    private Source source;

    public SurveyedDocument(Source source, Iris iris, @Nullable String profile) throws IOException {
        this.profile = profile;
        this.source = source;
        this.iris = iris;
        survey = new Survey(iris, source.sha256());
        boolean small = source.size() <= Source.SMALL;
        String name = iris.document(source.sha256()).getURI();
        Slices.Reading<Contents> reading = sink -> DocumentReader.read(source, profile, name, sink);
        contents = small
                ? reading.read(entity -> note(survey, survey.sight(entity, false), true, cached))
                : Slices.run(
                        reading,
                        (entity, place) -> survey.sight(entity, true),
                        sighting -> note(survey, sighting, false, cached));
        survey.finish();
    }

    private static void note(Survey survey, Survey.Sighting sighting, boolean small, List<Entity> cached) {
        survey.add(sighting);
        int count = survey.occurrences.size();
        if (small && count <= MOST_CACHED) {
            cached.add(sighting.entity());
        } else {
            cached.clear();
        }
    }

    public Source source() {
        return source;
    }

    /** Makes the second pass read a copy that cannot change. */
    public void readFrom(Source copy) {
        source = copy;
    }

    public Iris iris() {
        return iris;
    }

    public Node iri() {
        return iris.document(source.sha256());
    }

    public Contents contents() {
        return contents;
    }

    public long entities() {
        return survey.entities();
    }

    public boolean holdsMetadata() {
        return !survey.occurrences.isEmpty() || !contents.looseXml().isEmpty();
    }

    /** True if its triples may be held in memory. */
    public boolean isSmall() {
        return (isCached() && source.size() <= Source.SMALL) || survey.occurrences.isEmpty();
    }

    private boolean isCached() {
        return cached.size() == survey.occurrences.size();
    }

    /** The second pass. It can be made once. */
    public void describe(Consumer<Described> consumer) throws IOException {
        describe(Function.identity(), consumer);
    }

    /** In a large document, the work is done on all cores. The consumer is called in order, and on this thread. */
    public <R> void describe(Function<Described, R> work, Consumer<R> consumer) throws IOException {
        EntityMapper describer = new EntityMapper(iris, survey, new MetsTies(contents.mets(), survey.occurrences));
        if (isSmall() && isCached()) {
            for (int place = 0; place < cached.size(); place++) {
                consumer.accept(work.apply(describer.describe(cached.get(place), place)));
            }
        } else {
            Slices.run(this::readAgain, (entity, place) -> work.apply(describer.describe(entity, place)), consumer);
        }
    }

    private Contents readAgain(DocumentReader.Sink sink) throws IOException {
        if (isCached()) {
            for (Entity entity : cached) {
                sink.accept(entity);
            }
            return contents;
        }
        int[] left = {survey.occurrences.size()};
        return DocumentReader.read(source, profile, iri().getURI(), entity -> {
            if (left[0]-- == 0) {
                throw new Unreadable(0, "changed", null);
            }
            sink.accept(entity);
        });
    }
}
