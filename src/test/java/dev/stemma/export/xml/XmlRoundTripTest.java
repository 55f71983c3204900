package dev.stemma.export.xml;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.api.Options;
import dev.stemma.testing.Archive;
import dev.stemma.testing.Needs;
import dev.stemma.testing.WithArchive;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Random records of every profile. */
class XmlRoundTripTest extends WithArchive {
    private static final long SEED = Long.getLong("stemma.seed", 6);

    @ParameterizedTest
    @CsvSource({"premis-2.0,2-0", "nlc,2-1", "premis-2.2,2-3", "premis-3.0,3-0", "web-archive,", "heritage,"})
    void comeBackWholeAndThenStayTheSame(String profile, String schema) throws IOException {
        String input = new XmlGenerator(profile, SEED).document(12);
        Options options = profile.equals("nlc") ? Options.defaults().withProfile(profile) : Options.defaults();
        archive.add(options, archive.write("random.xml", input));
        XmlResult once = XmlResult.of(archive, profile);

        Set<String> wanted = XmlChecks.values(input);
        Set<String> found = XmlChecks.values(once.xml());
        assertThat(wanted).hasSizeGreaterThan(200);
        assertThat(Stream.concat(missing(wanted, found), missing(found, wanted)))
                .isEmpty();
        assertThat(once.told()).isSubsetOf("SECRET inhibitorKey", "SECRET loginInfo");
        if (schema != null) {
            assertThat(XmlChecks.errors(input, schema)).isEmpty();
            assertThat(XmlChecks.errors(once.xml(), schema)).isEmpty();
            String many = new XmlGenerator(profile, SEED).document(150);
            assertThat(XmlChecks.errors(many, schema)).isEmpty();
            assertThat(declared(schema))
                    .as("elements that the generator missed")
                    .filteredOn(name -> !many.contains("<p:" + name + ">") && !many.contains("<p:" + name + " "))
                    .isSubsetOf("mdRef", "binData");
        }
        try (Archive second = new Archive(temporary.resolve("second"))) {
            second.add(options, second.write("again.xml", once.xml()));
            String twice = XmlResult.of(second, profile).xml();
            // A rights element that holds no statement has no identifier to be sorted by.
            assertThat(List.of(twice.split("(?=  <premis:rights>|</premis:premis>)", -1)))
                    .containsExactlyInAnyOrder(once.xml().split("(?=  <premis:rights>|</premis:premis>)", -1));
        }
    }

    private static Stream<String> missing(Set<String> these, Set<String> from) {
        return these.stream().filter(each -> !from.contains(each)).limit(1);
    }

    /** The generator follows the same layout as the writer, so the schema must say that nothing is missing from it. */
    private static List<String> declared(String schema) throws IOException {
        String text = Files.readString(Needs.shared("schemas/premis-v" + schema + ".xsd"), StandardCharsets.ISO_8859_1);
        return Pattern.compile("<xs:element ref=\"(\\w+)\"")
                .matcher(text.replaceAll("(?s)<!--.*?-->", ""))
                .results()
                .map(each -> each.group(1))
                .distinct()
                .toList();
    }
}
