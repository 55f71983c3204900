package dev.stemma.describe.website;

import static dev.stemma.describe.website.WebsiteDocument.object;
import static dev.stemma.describe.website.WebsiteDocument.relationship;

import dev.stemma.describe.Accession;
import dev.stemma.describe.Describer;
import dev.stemma.describe.Xml;
import dev.stemma.describe.content.Algorithm;
import dev.stemma.describe.content.Inspection;
import dev.stemma.describe.content.Location;
import dev.stemma.describe.content.Warc;
import dev.stemma.describe.website.WebsiteFacts.Named;
import dev.stemma.read.Identifier;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The representation and the files of one accession. */
record WebsiteObjects(Accession<Warc> accession, WebsiteFacts facts, WebsiteDocument document) {
    private static final String WARC = "application/warc";

    /** The profile requires every file to be in a representation, so a file named on its own gets one too. */
    Identifier whole() {
        Accession.Whole whole = accession.whole();
        return whole != null
                ? whole.identifier()
                : Describer.derived(
                        Stream.of("representation of", first().identifier().value()));
    }

    Xml representation(@Nullable Named site) {
        Accession.Whole whole = accession.whole();
        Xml characteristics = new Xml("objectCharacteristics");
        formats().forEach(name -> characteristics.add(new Xml("fileFormat").add("formatName", name)));
        Xml object = object("RepresentationEntity", "representation", whole())
                .add(characteristics)
                .add(storage(
                        whole == null
                                ? new Location("file name", first().location().value())
                                : new Location("folder name", whole.name())))
                .add(site == null ? null : document.partOf(site, whole()));
        accession.files().forEach(file -> object.add(relationship("structural", "includes", file.identifier())));
        return object.add(replacement(whole == null ? null : whole.supersedes()));
    }

    Xml file(Accession.Item<Warc> file) {
        Xml object = object("FileEntity", "file", file.identifier());
        List<Inspection.Layer> layers = file.inspection().layers();
        Warc warc = file.inspection().inside();
        for (int level = 0; level < layers.size(); level++) {
            Inspection.Layer layer = layers.get(level);
            Xml characteristics = new Xml("objectCharacteristics").add("compositionLevel", level);
            for (Algorithm algorithm : Inspection.RECORDED.stream().sorted().toList()) {
                characteristics.add(new Xml("fixity")
                        .add("messageDigestAlgorithm", algorithm.label())
                        .add("messageDigest", layer.digest(algorithm)));
            }
            object.add(characteristics
                    .add("fileSize", layer.size())
                    .add(new Xml("fileFormat")
                            .add("formatName", layer.format())
                            .add(
                                    "formatVersion",
                                    warc != null && layer.format().equals(WARC) ? warc.version() : null)));
        }
        return object.add(storage(file.location()))
                .add(relationship("structural", "is included in", whole()))
                .add(replacement(file.supersedes()));
    }

    private List<String> formats() {
        return accession.files().stream().anyMatch(file -> file.inspection().inside() != null)
                ? List.of(WARC)
                : accession.files().stream()
                        .map(file -> file.inspection().stored().format())
                        .distinct()
                        .toList();
    }

    private Xml storage(Location location) {
        return new Xml("storage")
                .add(new Xml("contentLocation")
                        .add("contentLocationType", location.type())
                        .add("contentLocationValue", location.value()))
                .add("storageMedium", facts.medium())
                .add(document.software(facts.replaySoftware()))
                .add(document.environment(facts.storageEnvironment()));
    }

    private static @Nullable Xml replacement(@Nullable Identifier old) {
        return old == null ? null : relationship("replacement", "supersedes", old);
    }

    private Accession.Item<Warc> first() {
        return accession.files().get(0);
    }
}
