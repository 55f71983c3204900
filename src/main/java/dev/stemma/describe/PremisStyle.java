package dev.stemma.describe;

import dev.stemma.api.DescribeResult.Notice;
import dev.stemma.describe.content.Algorithm;
import dev.stemma.describe.content.Inspection;
import dev.stemma.describe.content.Location;
import dev.stemma.read.Identifier;
import java.io.IOException;
import java.io.Writer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Describes content in one of the PREMIS profiles. */
record PremisStyle(String profile) implements Style<Void> {
    @Override
    public Inspection.Reader<Void> reader() {
        return (content, format) -> null;
    }

    @Override
    public void write(List<Accession<Void>> accessions, Writer out, Consumer<Notice> notices) throws IOException {
        Premis premis = new Premis(profile, out);
        Set<Identifier> written = new HashSet<>();
        for (Accession<Void> accession : accessions) {
            Accession.Whole whole = accession.whole();
            if (whole != null && whole.isNew() && written.add(whole.identifier())) {
                List<Identifier> parts = accession.files().stream()
                        .map(Accession.Item::identifier)
                        .toList();
                premis.write(Premis.object("representation", whole.identifier())
                        .add("originalName", whole.name())
                        .add(premis.relationship("structural", "includes", parts, null))
                        .add(replacement(premis, whole.supersedes())));
            }
            for (Accession.Item<Void> file : accession.newFiles()) {
                if (written.add(file.identifier())) {
                    premis.write(file(file).add(replacement(premis, file.supersedes())));
                }
            }
        }
        for (Accession<Void> accession : accessions) {
            for (PremisEvent event : accession.events()) {
                premis.event(event);
            }
        }
        premis.stemma();
        premis.end();
    }

    private static Xml file(Accession.Item<Void> file) {
        Xml object = Premis.object("file", file.identifier());
        List<Inspection.Layer> layers = file.inspection().layers();
        for (int level = 0; level < layers.size(); level++) {
            Inspection.Layer layer = layers.get(level);
            Xml characteristics = new Xml("objectCharacteristics").add("compositionLevel", level);
            for (Algorithm algorithm : Inspection.RECORDED) {
                characteristics.add(new Xml("fixity")
                        .add("messageDigestAlgorithm", algorithm.label())
                        .add("messageDigest", layer.digest(algorithm)));
            }
            object.add(characteristics
                    .add("size", layer.size())
                    .add(new Xml("format").add(new Xml("formatDesignation").add("formatName", layer.format()))));
        }
        Location location = file.location();
        return object.add("originalName", location.name())
                .add(new Xml("storage")
                        .add(new Xml("contentLocation")
                                .add("contentLocationType", location.type())
                                .add("contentLocationValue", location.value())));
    }

    // A replacement, not a derivation: nothing shows that the new bytes were made from the old.
    private static @Nullable Xml replacement(Premis premis, @Nullable Identifier old) {
        return premis.relationship("replacement", "supersedes", old == null ? List.of() : List.of(old), null);
    }
}
