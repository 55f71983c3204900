package dev.stemma.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.testing.WithArchive;
import org.junit.jupiter.api.Test;

class LongNumberTest extends WithArchive {
    @Test
    void aNumberPast64BitsInRdfComesBackFromDiskAsWritten() {
        String number = "123456789012345678901234567890";
        archive.add("<urn:x:1> a <http://www.loc.gov/premis/rdf/v3/File> ; <urn:x:serial> " + number + " .");
        archive.close();
        assertThat(archive.rows("SELECT ?o { [] rdf:predicate <urn:x:serial> ; rdf:object ?o }"))
                .containsExactly(number);
    }
}
