package dev.stemma.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.api.ShaclEngine;
import dev.stemma.files.FileEntry;
import dev.stemma.graph.Described;
import dev.stemma.graph.Iris;
import dev.stemma.graph.SurveyedDocument;
import dev.stemma.read.DocumentReader;
import dev.stemma.read.Part;
import dev.stemma.read.Source;
import dev.stemma.read.Unreadable;
import dev.stemma.testing.Needs;
import dev.stemma.vocab.ApplicationProfile;
import dev.stemma.vocab.Terms;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.shacl.validation.ReportEntry;
import org.junit.jupiter.api.Test;

/** The compiled shapes must find exactly what jena-shacl finds. */
class ShapePlanTest {
    private static final List<Profile> SHIPPED = ApplicationProfile.names().stream()
            .map(name -> Profiles.shipped(Terms.iri("https://w3id.org/stemma/shapes/" + name)))
            .toList();

    private final Random random = new Random(7);
    private final Set<String> components = new TreeSet<>();
    private final Map<Node, List<Part.Arc>> byProperty = new HashMap<>();
    private final List<Part.Arc> all = new ArrayList<>();

    @Test
    void everyShippedShapeIsCompiled() {
        assertThat(SHIPPED).isNotEmpty().allMatch(Profile::isWhollyPlanned);
    }

    @Test
    void agreesOnMutatedRecordsUnderEveryProfile() throws IOException {
        List<Described> entities = entities(Path.of("examples"), 100);
        entities.addAll(entities(Path.of("examples-faulty"), 100));
        entities.forEach(each -> gather(each.entity().record()));
        for (Described entity : entities) {
            for (Profile profile : SHIPPED) {
                for (int rarity : List.of(4, 12, 40)) {
                    compare(profile, entity, mutated(entity.entity().record(), rarity));
                }
            }
        }
        assertThat(components).contains("MinCount", "MaxCount", "In", "Pattern", "Or", "LessThanOrEquals");
    }

    @Test
    void agreesOnTheCorpus() throws IOException {
        List<Described> entities = entities(Needs.shared("corpus"), 30);
        for (Described entity : entities) {
            for (Node profile : entity.entity().profiles()) {
                compare(Profiles.shipped(profile), entity, entity.entity().record());
            }
        }
        assertThat(entities).hasSizeGreaterThan(500);
        assertThat(components).isNotEmpty();
    }

    @Test
    void agreesOnHouseShapesWhetherOrNotTheyCanBeCompiled() throws IOException {
        String turtle = """
                PREFIX sh: <http://www.w3.org/ns/shacl#>
                PREFIX st: <https://w3id.org/stemma/core#>
                PREFIX premis: <http://www.loc.gov/premis/rdf/v3/>
                PREFIX dct: <http://purl.org/dc/terms/>
                <a> sh:targetClass premis:Event ; sh:hasValue <x> ; sh:node [ sh:in () ] .
                <b> sh:targetClass premis:Event ; sh:path st:object ; sh:disjoint st:object ; sh:hasValue <x> ;
                    sh:not [ sh:pattern "A" ; sh:flags "i" ] ; sh:property [ sh:path st:time ; sh:maxCount 0 ] .
                <c> sh:targetClass premis:Object ; sh:property
                    [ sh:path dct:identifier ; sh:qualifiedValueShape [ sh:pattern "1" ] ; sh:qualifiedMinCount 1 ] ,
                    [ sh:path dct:identifier ; sh:qualifiedValueShape [ sh:pattern "2" ] ; sh:qualifiedMaxCount 0 ] ,
                    [ sh:path [ sh:inversePath st:object ] ; sh:minCount 1 ] ,
                    [ sh:path dct:identifier ; sh:lessThanOrEquals st:line ] .
                <d> sh:targetClass premis:Object ; sh:property [ sh:path dct:identifier ; sh:maxLength 3 ] .
                """;
        Profile house = new Profiles(null, List.of(new Profiles.House("house", turtle)))
                .house()
                .get(0);
        entities(Path.of("examples"), 100)
                .forEach(entity -> compare(house, entity, entity.entity().record()));
        assertThat(house.isWhollyPlanned()).isFalse();
        assertThat(components)
                .contains("HasValue", "Node", "Not", "Disjoint", "QualifiedMinCount", "QualifiedMaxCount", "MaxLength");
    }

    private void compare(Profile profile, Described entity, Part record) {
        EntityView view = new EntityView(entity, record);
        List<Node> classes = entity.entity().classes();
        Collection<ReportEntry> found = profile.validate(view, entity.iri(), classes, ShaclEngine.STEMMA);
        assertThat(lines(found))
                .as("%s under %s", entity.iri(), profile.label())
                .isEqualTo(lines(profile.validate(view, entity.iri(), classes, ShaclEngine.JENA)));
        found.forEach(each ->
                components.add(Terms.localName(each.sourceConstraintComponent()).replace("ConstraintComponent", "")));
    }

    private static List<String> lines(Collection<ReportEntry> results) {
        return results.stream()
                .map(each -> each.source() + " " + each.sourceConstraintComponent() + " " + each.focusNode() + " "
                        + each.resultPath() + " " + each.value() + " "
                        + each.severity().level())
                .sorted()
                .toList();
    }

    private void gather(Part part) {
        for (Part.Arc arc : part.arcs()) {
            all.add(arc);
            byProperty
                    .computeIfAbsent(arc.property(), absent -> new ArrayList<>())
                    .add(arc);
            if (arc instanceof Part.Child child) {
                gather(child.part());
            }
        }
    }

    /** One arc in so many is dropped, repeated, swapped for another record's, or joined by a stranger. */
    private Part mutated(Part part, int rarity) {
        Part copy = new Part(part.line());
        for (Part.Arc arc : part.arcs()) {
            List<Part.Arc> alike = byProperty.getOrDefault(arc.property(), all);
            Part.Arc kept = arc instanceof Part.Child child
                    ? new Part.Child(child.property(), mutated(child.part(), rarity))
                    : arc;
            copy.arcs()
                    .addAll(
                            switch (random.nextInt(rarity * 5)) {
                                case 0 -> List.of();
                                case 1 -> List.of(kept, kept);
                                case 2 -> List.of(alike.get(random.nextInt(alike.size())));
                                case 3 -> List.of(kept, alike.get(random.nextInt(alike.size())));
                                case 4 -> List.of(kept, all.get(random.nextInt(all.size())));
                                default -> List.of(kept);
                            });
        }
        return copy;
    }

    private static List<Described> entities(Path folder, int mostOfEach) throws IOException {
        List<Described> entities = new ArrayList<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                if (DocumentReader.look(FileEntry.at(file)) == DocumentReader.Look.METADATA) {
                    entities.addAll(read(file).stream().limit(mostOfEach).toList());
                }
            }
        }
        return entities;
    }

    private static List<Described> read(Path file) throws IOException {
        List<Described> entities = new ArrayList<>();
        try {
            new SurveyedDocument(Source.of(file), new Iris(Iris.DEFAULT_BASE), null).describe(entities::add);
        } catch (Unreadable e) {
            return List.of();
        }
        entities.removeIf(Described::repeat);
        return entities;
    }
}
