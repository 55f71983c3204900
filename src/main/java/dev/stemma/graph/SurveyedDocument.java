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
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/**
 * A document that has been read once, and so is known to be readable. A link may come before its target, and the METS
 * structure comes last, so entities get their triples in a second pass. Only a small document is kept in between.
 */
public final class SurveyedDocument {
    private static final int MOST_KEPT = 10_000;

    private final Iris iris;
    private final @Nullable String profile;
    private final Survey survey;
    private final Contents contents;
    private final List<Entity> kept = new ArrayList<>();
    private Source source;
    private int place;

    public SurveyedDocument(Source source, Iris iris, @Nullable String profile) throws IOException {
        this.profile = profile;
        this.source = source;
        this.iris = iris;
        Survey first = new Survey(iris, source.sha256());
        contents = DocumentReader.read(source, profile, iri().getURI(), entity -> {
            first.add(entity);
            // RDF is in memory anyway, and parsing it again would hold it twice.
            if (entity.stated().iri() != null && kept.size() + 1 == first.occurrences.size()) {
                kept.add(entity);
            } else if (source.size() <= Source.SMALL && first.occurrences.size() <= MOST_KEPT) {
                kept.add(entity);
            } else {
                kept.clear();
            }
        });
        first.finish();
        survey = first;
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
        return !survey.occurrences.isEmpty() || !contents.kept().isEmpty();
    }

    /** True if its triples may be held in memory. */
    public boolean isSmall() {
        return (isKept() && source.size() <= Source.SMALL) || survey.occurrences.isEmpty();
    }

    private boolean isKept() {
        return kept.size() == survey.occurrences.size();
    }

    /** The second pass. It can be made once. */
    public void describe(Consumer<Described> consumer) throws IOException {
        Describer describer = new Describer(iris, survey, new MetsTies(contents.mets(), survey.occurrences));
        DocumentReader.Sink sink = entity -> {
            if (place == survey.occurrences.size()) {
                throw new Unreadable(0, "changed", null);
            }
            consumer.accept(describer.describe(entity, place++));
        };
        if (isKept()) {
            for (Entity entity : kept) {
                sink.accept(entity);
            }
        } else {
            DocumentReader.read(source, profile, iri().getURI(), sink);
        }
    }
}
