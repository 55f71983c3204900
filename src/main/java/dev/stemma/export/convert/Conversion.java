package dev.stemma.export.convert;

import dev.stemma.api.Phrase;
import dev.stemma.export.Exported;
import dev.stemma.export.Losses;
import dev.stemma.query.Graphs;
import dev.stemma.read.Part;
import dev.stemma.text.Messages;
import dev.stemma.vocab.Kind;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Standard;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** Turns records into those of another version or standard, as {@code ontology/conversions} directs. */
public final class Conversion {
    static final Messages MESSAGES = new Messages("convert");
    private static final Node VERSION_3 = Terms.iri(St.PROFILES + "premis-3.0");

    private final Node profile;
    private final Graphs graphs;
    private final Losses losses;
    private final ConversionFit fit;

    private Conversion(String profileName, Graphs graphs, Losses losses) {
        this.profile = Terms.iri(St.PROFILES + profileName);
        this.graphs = graphs;
        this.losses = losses;
        this.fit = new ConversionFit(profileName, profile, losses);
    }

    public static Conversion to(String profileName, Graphs graphs, Losses losses) {
        return new Conversion(profileName, graphs, losses);
    }

    /** The entity and the environments that came out of it; nothing if the target cannot describe it. */
    public List<Exported> apply(Exported source) {
        boolean converted = !source.profile().equals(profile);
        List<ConversionRule> stages = ConversionRule.of(profile).list("stages");
        Exported entity = with(source, source.record().withHollows());
        List<Exported> all = new ArrayList<>();
        ConversionRewrite rewrite = new ConversionRewrite(source.iri(), graphs, (uuid, part) -> {
            Node iri = Terms.iri(graphs.base() + "object/uuid/" + uuid);
            if (!fit.lacks(ConversionRewrite.ENVIRONMENT)) {
                Kind kind = Vocabulary.get().kind(ConversionRewrite.OBJECT_KIND);
                List<Node> classes = List.of(ConversionRewrite.ENVIRONMENT, Terms.OBJECT);
                all.add(new Exported(iri, fit.standard(), kind, classes, VERSION_3, part));
            } else {
                losses.lost(source.iri(), "environment", why("no-entity"));
            }
        });
        for (ConversionRule stage : stages) {
            if (entity != null && stage.nodes("from").contains(entity.standard().node())) {
                run(stage, entity, source, converted, rewrite);
                entity = rekind(stage, entity);
            }
        }
        if (entity == null || entity.classes().stream().anyMatch(fit::lacks)) {
            losses.lost(source.iri(), name(source), why("no-entity"));
            return List.of();
        }
        if (!entity.standard().node().equals(fit.standard().node())) {
            Phrase why =
                    MESSAGES.phrase("no-mapping", fit.label(), source.standard().label());
            losses.lost(source.iri(), name(source), why);
            return List.of();
        }
        all.forEach(environment -> fit.fit(environment, source));
        if (converted) {
            fit.fit(entity, source);
        }
        all.add(0, entity);
        return all.stream().map(each -> with(each, each.record())).toList();
    }

    private void run(
            ConversionRule stage, Exported entity, Exported source, boolean converted, ConversionRewrite rewrite) {
        for (ConversionRule rule : stage.list("rules")) {
            if (entity.classes().containsAll(rule.nodes("on")) && (converted || !rule.has("converted"))) {
                List<Part.Arc> taken = rewrite.run(rule, entity.record());
                for (Node key : rule.nodes("why")) {
                    taken.forEach(arc -> fit.lose(source, arc, why(Terms.string(key)), true));
                }
            }
        }
    }

    private @Nullable Exported rekind(ConversionRule stage, Exported entity) {
        if (!stage.has("into")) {
            return entity;
        }
        Standard standard = standard(stage.nodes("into").get(0));
        for (ConversionRule pair : stage.all("kinds")) {
            if (entity.classes().contains(pair.path().get(0))) {
                Kind kind = Vocabulary.get().kind(pair.path().get(1));
                String own = entity.standard().node().getNameSpace();
                List<Node> classes = Stream.concat(
                                kind.classes().stream(),
                                entity.classes().stream()
                                        .filter(type -> !type.getURI().startsWith(own)))
                        .distinct()
                        .toList();
                return new Exported(entity.iri(), standard, kind, classes, profile, entity.record());
            }
        }
        return null;
    }

    private Exported with(Exported entity, Part record) {
        return new Exported(entity.iri(), entity.standard(), entity.kind(), entity.classes(), profile, record);
    }

    private Phrase why(String key) {
        return MESSAGES.phrase(key, fit.label());
    }

    /** Its element, and its category where one element serves them all. */
    private static String name(Exported entity) {
        String element = entity.kind().elements().get(0);
        List<String> category = entity.record().texts(entity.kind().categorisedBy());
        return category.isEmpty() ? element : element + " (" + category.get(0) + ")";
    }

    static Standard standard(Node node) {
        return Objects.requireNonNull(Vocabulary.get().standards().stream()
                .filter(each -> each.node().equals(node))
                .findFirst()
                .orElse(null));
    }
}
