package dev.stemma.shapes;

import dev.stemma.vocab.DataFiles;
import java.util.ArrayList;
import java.util.List;
import org.apache.jena.graph.Graph;
import org.apache.jena.vocabulary.OWL;

/** Loads a profile as the user of another SHACL engine would: the file, and those that it imports. */
final class ShapeFiles {
    static final List<String> PROFILES = List.of("premis-2.0", "premis-2.2", "premis-3.0", "nlc");

    private ShapeFiles() {}

    static Graph merged(String profile) {
        List<String> files = new ArrayList<>(List.of("shapes/" + profile + ".ttl"));
        DataFiles.turtle(files)
                .find(null, OWL.imports.asNode(), null)
                .forEach(each -> files.add(each.getObject().getURI().replace("https://w3id.org/stemma/", "") + ".ttl"));
        return DataFiles.turtle(files);
    }
}
