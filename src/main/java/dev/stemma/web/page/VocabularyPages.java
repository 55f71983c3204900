package dev.stemma.web.page;

import dev.stemma.vocab.DataFiles;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Vocabulary;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;

/** The pages of {@code /ontology} and {@code /shapes}. */
public final class VocabularyPages {
    private static final Map<String, List<Dictionary.Chapter>> CHAPTERS = new ConcurrentHashMap<>();

    private VocabularyPages() {}

    public interface Worded extends Page {
        Visit visit();

        default String text(String key, Object... arguments) {
            return Named.MESSAGES.text(visit().language(), key, arguments);
        }
    }

    /** The files of a folder. */
    public record Index(Visit visit, String folder, List<Terminology> files) implements Worded {
        public List<Obligations> profiles() {
            return Obligations.all();
        }

        @Override
        public String template() {
            return "vocabularies";
        }
    }

    /** One file's terms, or its Turtle if it defines none. */
    public record Terminology(Visit visit, String route, List<Dictionary.Chapter> chapters) implements Worded {
        public String title() {
            if (route.equals("ontology/wordings")) {
                return text("file.wordings");
            }
            Node ontology = Terms.iri(TurtleFile.NAMESPACE + route.replace("ontology/", ""));
            return Vocabulary.get().facts(ontology).all(Terms.TYPE).isEmpty()
                    ? route
                    : visit.text(Named.of(ontology).label());
        }

        /** False for a file that is meant for programs. */
        public boolean hasTitle() {
            return !title().equals(route);
        }

        public long size() {
            return chapters.stream()
                    .flatMap(chapter -> chapter.entries().stream())
                    .filter(entry -> !entry.repeated())
                    .count();
        }

        public String turtle() {
            return DataFiles.text(route + ".ttl");
        }

        @Override
        public String template() {
            return "dictionary";
        }
    }

    public record Profile(Visit visit, Obligations profile) implements Worded {
        public String labels(List<Named> terms) {
            return terms.stream().map(term -> visit.text(term.label())).collect(Collectors.joining(text("comma")));
        }

        @Override
        public String template() {
            return "profile";
        }
    }

    /** The files are the one that the route names, or those of its folder. */
    public static Page of(Visit visit, String route, List<String> files) {
        if (!files.contains(route + ".ttl")) {
            return new Index(
                    visit,
                    route,
                    files.stream()
                            .map(file -> file.substring(0, file.length() - ".ttl".length()))
                            .filter(file -> profile(file).isEmpty())
                            .map(file -> terminology(visit, file))
                            .toList());
        }
        return profile(route)
                .<Page>map(profile -> new Profile(visit, profile))
                .orElseGet(() -> terminology(visit, route));
    }

    private static Optional<Obligations> profile(String route) {
        return Obligations.all().stream()
                .filter(profile -> profile.route().equals(route))
                .findFirst();
    }

    private static Terminology terminology(Visit visit, String route) {
        return new Terminology(
                visit, route, CHAPTERS.computeIfAbsent(route, absent -> Dictionary.of(TurtleFile.read(route))));
    }
}
