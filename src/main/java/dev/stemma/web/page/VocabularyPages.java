package dev.stemma.web.page;

import dev.stemma.vocab.ApplicationProfile;
import dev.stemma.vocab.DataFiles;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.TurtleFile;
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
        public List<ApplicationProfile> profiles() {
            return ApplicationProfile.all();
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

        /** False for a file that has no title because it is meant for programs. */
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

    public record Profile(Visit visit, ApplicationProfile profile) implements Worded {
        public Named named(Node term) {
            return Named.of(term);
        }

        public String label(Node term) {
            return visit.text(Named.of(term).label());
        }

        public String labels(List<Node> terms) {
            return terms.stream().map(this::label).collect(Collectors.joining(text("comma")));
        }

        public String message(ApplicationProfile.Rule rule) {
            String title = rule.unit() != null
                    ? visit.text(rule.unit().title())
                    : rule.unitName().isEmpty() ? text("any-unit") : rule.unitName();
            return visit.text(rule.message()).replace("{unit}", title);
        }

        @Override
        public String template() {
            return "profile";
        }
    }

    /** The page of the file that the route names, or an index of {@code files} if it names a folder. */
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

    public static String route(ApplicationProfile profile) {
        return "shapes/" + profile.name();
    }

    private static Optional<ApplicationProfile> profile(String route) {
        return ApplicationProfile.all().stream()
                .filter(profile -> route(profile).equals(route))
                .findFirst();
    }

    private static Terminology terminology(Visit visit, String route) {
        return new Terminology(
                visit, route, CHAPTERS.computeIfAbsent(route, absent -> Dictionary.of(TurtleFile.read(route))));
    }
}
