package dev.stemma.check;

import dev.stemma.api.NotFoundException;
import dev.stemma.api.RefusedException;
import dev.stemma.api.ShaclEngine;
import dev.stemma.api.StemmaException;
import dev.stemma.read.Entity;
import dev.stemma.vocab.ApplicationProfile;
import dev.stemma.vocab.Facts;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.PatternSyntaxException;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.system.ErrorHandlerFactory;
import org.apache.jena.shared.JenaException;
import org.jspecify.annotations.Nullable;

/** The profiles that one validation or import uses: those detected or chosen, and the house's own. */
public final class Profiles {
    /** A house profile's Turtle, under the name that findings cite. */
    public record House(String name, String turtle) {
        public static House read(Path file) {
            try {
                return new House(String.valueOf(file.getFileName()), Files.readString(file));
            } catch (NoSuchFileException e) {
                throw new NotFoundException(file + ": no such file of shapes", e);
            } catch (CharacterCodingException e) {
                throw new RefusedException(file + ": shapes must be Turtle in UTF-8", e);
            } catch (IOException e) {
                throw new StemmaException(file + ": cannot read the shapes: " + e.getMessage(), e);
            }
        }
    }

    private static final Map<Node, Profile> SHIPPED = new ConcurrentHashMap<>();

    private final @Nullable Node chosen;
    private final List<Profile> house;
    private final ShaclEngine engine;

    public Profiles(@Nullable String name, List<House> houseShapes) {
        this(name, houseShapes, ShaclEngine.STEMMA);
    }

    public Profiles(@Nullable String name, List<House> houseShapes, ShaclEngine engine) {
        this.engine = engine;
        check(name, List.of());
        chosen = name == null ? null : Terms.iri(St.PROFILES + name);
        house = houseShapes.stream().map(Profiles::parse).toList();
    }

    /** Fails, before any work is done, on an unknown name or on shapes that cannot be read. */
    public static void check(@Nullable String name, List<House> houseShapes) {
        if (name != null) {
            ApplicationProfile.checkName(name);
        }
        houseShapes.forEach(Profiles::parse);
    }

    /** A chosen profile overrides only for the entities of its own standard. */
    List<Node> candidates(Entity entity) {
        boolean applies = chosen != null
                && entity.standard().node().equals(shipped(chosen).shape(chosen).one("standard"));
        return chosen != null && applies ? List.of(chosen) : entity.profiles();
    }

    ShaclEngine engine() {
        return engine;
    }

    List<Profile> house() {
        return house;
    }

    static Profile shipped(Node iri) {
        return SHIPPED.computeIfAbsent(iri, absent -> {
            Graph graph = ApplicationProfile.of(iri).shapes();
            return new Profile(
                    Terms.string(new Facts(graph, iri).all(Terms.LABEL).get(0)), graph);
        });
    }

    private static Profile parse(House shapes) {
        try {
            Graph graph = GraphMemFactory.createDefaultGraphSameTerm();
            RDFParser.fromString(shapes.turtle().replaceFirst("^\uFEFF", ""), Lang.TURTLE)
                    .base(St.PROFILES + "house/")
                    .errorHandler(ErrorHandlerFactory.errorHandlerNoLogging)
                    .parse(graph);
            Profile profile = new Profile(shapes.name(), graph);
            if (profile.isIdle()) {
                throw new RefusedException(shapes.name() + ": no shape has a target, so nothing would be checked");
            }
            return profile;
        } catch (PatternSyntaxException e) {
            throw new RefusedException(
                    shapes.name() + ": sh:pattern \"" + e.getPattern() + "\" is no regular expression: "
                            + e.getDescription(),
                    e);
        } catch (JenaException e) {
            throw new RefusedException(shapes.name() + ": not SHACL in Turtle: " + e.getMessage(), e);
        }
    }
}
