package dev.stemma.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stemma.api.AmbiguousException;
import dev.stemma.api.Attribution;
import dev.stemma.api.AuditRequest;
import dev.stemma.api.Change;
import dev.stemma.api.DamagedException;
import dev.stemma.api.DescribeRequest;
import dev.stemma.api.Document;
import dev.stemma.api.EventRequest;
import dev.stemma.api.Finding;
import dev.stemma.api.ImportResult;
import dev.stemma.api.ImportResult.Outcome;
import dev.stemma.api.ImportResult.Status;
import dev.stemma.api.Language;
import dev.stemma.api.NotFoundException;
import dev.stemma.api.Options;
import dev.stemma.api.Progress;
import dev.stemma.api.RecordedEvent;
import dev.stemma.api.RefusedException;
import dev.stemma.api.ReportInfo;
import dev.stemma.api.ScopePer;
import dev.stemma.api.SearchResult;
import dev.stemma.api.StemmaException;
import dev.stemma.api.Store;
import dev.stemma.api.Verdict;
import dev.stemma.web.Records;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.query.ResultSet;
import org.apache.jena.query.ResultSetFormatter;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.sparql.util.FmtUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a store does, whichever way it is reached. */
abstract class StoreContract {
    static final String NAMES = "SELECT ?v { ?s pm:originalName ?v } ORDER BY ?v";
    static final String ALL = "CONSTRUCT WHERE { ?s ?p ?o }";

    @TempDir
    Path dir;

    Store store;

    abstract Store open(Path folder);

    abstract void rebuild(Progress progress);

    @BeforeEach
    void openStore() {
        store = open(dir.resolve("store"));
    }

    @AfterEach
    void closeStore() {
        store.close();
    }

    Path file(String name, String content) throws IOException {
        Path file = dir.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, content);
    }

    ImportResult add(Path path, Options options) {
        return store.importFiles(List.of(path), options);
    }

    List<String> values(String sparql) {
        return store.query(
                sparql,
                execution -> ResultSetFormatter.toList(execution.execSelect()).stream()
                        .map(row -> row.contains("v") ? FmtUtils.stringForRDFNode(row.get("v")) : "unbound")
                        .toList());
    }

    @Test
    void aFolderIsImportedFileByFile() throws IOException {
        file("in/a.xml", Records.object("a", "永乐大典"));
        file("in/broken.xml", "<premis xmlns='http://www.loc.gov/premis/v3'>\n<object></premis>");
        file("in/other.xml", "<html/>");
        Path relative = Path.of("").toAbsolutePath().relativize(dir.resolve("in"));
        List<Progress.Stage> stages = new ArrayList<>();

        ImportResult result = add(relative, Options.defaults().withProgress((stage, done, total) -> stages.add(stage)));

        assertThat(result.files())
                .extracting(Outcome::status)
                .containsExactlyInAnyOrder(Status.IMPORTED, Status.REFUSED, Status.SKIPPED);
        assertThat(result.findings())
                .extracting(Finding::file)
                .contains(relative.resolve("broken.xml").toString());
        assertThat(stages).contains(Progress.Stage.IMPORTING);
        assertThat(values(NAMES)).containsExactly("\"永乐大典\"");
        assertThat(store.base()).isEqualTo("https://archive.example/");
        assertThat(store.documents()).singleElement().satisfies(document -> {
            assertThat(document.paths()).containsExactly(dir.resolve("in/a.xml").toString());
            assertThat(document.iri()).isEqualTo(store.base() + "document/" + document.sha256());
            assertThat(document.imported()).isNotNull();
        });
        assertThat(add(relative, Options.defaults()).count(Status.UNCHANGED)).isEqualTo(1);
    }

    @Test
    void strictLanguageAndProfileApply() throws IOException {
        ImportResult result = add(
                file("e.xml", Records.undatedEvent()),
                Options.defaults().withStrict(true).withLanguage(Language.JA).withProfile("premis-2.0"));
        assertThat(result.count(Status.REFUSED)).isEqualTo(1);
        assertThat(result.findings()).anySatisfy(finding -> {
            assertThat(finding.unit()).isEqualTo("eventDateTime");
            assertThat(finding.section()).contains("PREMIS 2.0");
            assertThat(finding.message()).containsPattern("\\p{IsHiragana}");
        });
    }

    @Test
    void houseShapesApply() throws IOException {
        Path shapes = file("house.ttl", """
                @prefix sh: <http://www.w3.org/ns/shacl#> .
                <urn:x:house> sh:targetClass <http://www.loc.gov/premis/rdf/v3/Object> ;
                    sh:property [ sh:path <https://w3id.org/stemma/premis#originalName> ; sh:minLength 9 ; sh:message "Too short" ] .
                """);
        ImportResult result = add(
                file("a.xml", Records.object("a", "atlas")), Options.defaults().withShapes(List.of(shapes)));
        assertThat(result.findings()).extracting(Finding::message).anyMatch(message -> message.contains("Too short"));
    }

    @Test
    void scopesKeepLocalIdentifiersApart() throws IOException {
        file("in/one/p.xml", Records.object("1", "atlas"));
        file("in/two/p.xml", Records.object("1", "ledger"));
        add(dir.resolve("in"), Options.defaults().withScopePer(ScopePer.PACKAGE));
        add(file("three.xml", Records.object("1", "map")), Options.defaults().withScope("north"));
        assertThat(values("SELECT ?v { ?v a premis:Object }")).hasSize(3);
        assertThat(store.documents()).extracting(Document::scope).contains("north");
    }

    @Test
    void anMdRefIsFollowed() throws IOException {
        file("package/metadata/premis.xml", Records.object("a", "atlas"));
        add(file("package/METS.xml", """
                <mets xmlns="http://www.loc.gov/METS/" xmlns:xlink="http://www.w3.org/1999/xlink">
                  <amdSec><digiprovMD ID="p">
                    <mdRef LOCTYPE="URL" MDTYPE="PREMIS" xlink:href="metadata/premis.xml"/>
                  </digiprovMD></amdSec>
                </mets>
                """), Options.defaults());
        assertThat(values(NAMES)).containsExactly("\"atlas\"");
    }

    @Test
    void replaceAndWithdrawTakeDocumentsOut() throws IOException {
        add(file("a.xml", Records.object("a", "first")), Options.defaults());
        Path second = file("a.xml", Records.object("a", "second"));
        assertThat(add(second, Options.defaults().withReplace(true)).withdrawn())
                .containsExactly(store.documents().get(0).sha256());
        assertThat(values(NAMES)).containsExactly("\"second\"");

        assertThat(store.withdraw(
                                Path.of("").toAbsolutePath().relativize(second).toString())
                        .withdrawn())
                .isNotNull();
        add(file("b.xml", Records.object("b", "third")), Options.defaults());
        store.withdraw(store.documents().get(2).sha256().substring(0, 12));
        assertThat(values(NAMES)).isEmpty();
    }

    @Test
    void rebuildGivesTheSameGraph() throws IOException {
        add(file("a.xml", Records.object("a", "atlas")), Options.defaults());
        Model before = store.query(ALL, QueryExecution::execConstruct);
        List<Progress.Stage> stages = new ArrayList<>();
        rebuild((stage, done, total) -> stages.add(stage));
        assertThat(stages).contains(Progress.Stage.REBUILDING);
        assertThat(before.size()).isPositive();
        assertThat(store.query(ALL, QueryExecution::execConstruct).isIsomorphicWith(before))
                .isTrue();
    }

    @Test
    void everyFormOfQueryIsAnswered() throws IOException {
        add(file("a.xml", Records.object("a", "atlas")), Options.defaults());
        assertThat(store.<Boolean>query("ASK { ?s ?p 'atlas' }", QueryExecution::execAsk))
                .isTrue();
        assertThat(store.<Boolean>query("ASK { ?s ?p 'ledger' }", QueryExecution::execAsk))
                .isFalse();
        Model described = store.query("DESCRIBE ?s { ?s a premis:Object }", QueryExecution::execDescribe);
        assertThat(described.listObjects().mapWith(Object::toString).toList()).contains("atlas");
        assertThat(described.getNsPrefixURI("pm")).isNotNull();
        assertThat(store.<Boolean>query(
                        "CONSTRUCT { GRAPH <x:g> { <x:s> <x:p> 1 } } {}",
                        execution -> execution.execConstructDataset().containsNamedModel("x:g")))
                .isTrue();
        assertThat(values("SELECT ?v { VALUES ?v { 007 1.50 'a\\nb'@ja UNDEF <x:y> } }"))
                .containsExactly("007", "1.50", "\"a\\nb\"@ja", "unbound", "<x:y>");
    }

    @Test
    void severalQueriesSeeOneStateWhateverIsWrittenMeanwhile() throws IOException {
        add(file("a.xml", Records.object("a", "atlas")), Options.defaults());
        Path later = file("b.xml", Records.object("b", "ledger"));
        List<Document> before = store.documents();
        store.consistently(() -> {
            assertThat(values(NAMES)).containsExactly("\"atlas\"");
            CompletableFuture.runAsync(() -> {
                        add(later, Options.defaults());
                        store.withdraw(before.get(0).sha256());
                        rebuild(Progress.NONE);
                    })
                    .join();
            assertThat(values("SELECT ?v { ?v pm:originalName 'ledger' }")).isEmpty();
            assertThat(store.documents()).isEqualTo(before);
            // One query may be asked while another is still being read.
            return store.query(NAMES, outer -> {
                ResultSet rows = outer.execSelect();
                assertThat(values(NAMES)).containsExactly("\"atlas\"");
                assertThat(rows.next().getLiteral("v").getString()).isEqualTo("atlas");
                return true;
            });
        });
        assertThat(values(NAMES)).containsExactly("\"ledger\"");
        assertThat(store.documents()).hasSize(2);
    }

    @Test
    void everyChangeNamesItsActorAndReason() throws IOException {
        Attribution mei = new Attribution("mei", "A gift");
        store.importFiles(List.of(file("a.xml", Records.object("a", "first"))), Options.defaults(), mei);
        add(file("a.xml", Records.object("a", "second")), Options.defaults().withReplace(true));
        store.withdraw(store.documents().get(1).sha256(), mei.because(null));
        String user = System.getProperty("user.name");
        assertThat(store.changes(0, 9))
                .map(each -> each.number() + " " + each.kind() + " " + each.actor() + " " + each.reason())
                .containsExactly(
                        "1 import mei A gift",
                        "2 import " + user + " null",
                        "3 withdraw " + user + " null",
                        "4 withdraw mei null");
        assertThat(store.changes(1, 2)).map(Change::number).containsExactly(2L, 3L);
        assertThat(store.changes(4, 2)).isEmpty();
        assertThatThrownBy(() -> store.changes(Long.MAX_VALUE, 2))
                .isInstanceOf(NotFoundException.class)
                .hasMessageContaining("its last is 4");
    }

    @Test
    void contentIsDescribedAuditedAskedAboutAndHandedOn() throws IOException {
        Attribution by = Attribution.currentUser();
        Path scans = file("scans/page.txt", "one").getParent();
        assertThat(store.describe(DescribeRequest.of(List.of(scans)), Options.defaults(), by)
                        .stored())
                .singleElement()
                .matches(stored -> stored.added() == 1);
        RecordedEvent event = store.record(
                EventRequest.of("virus check").withObjects(List.of("page.txt")).withOutcome("fine-ish"),
                Options.defaults(),
                by);
        assertThat(event.notices())
                .singleElement()
                .matches(notice -> notice.en().contains("fine-ish"));
        assertThat(store.provenance("page.txt").events())
                .anyMatch(each -> each.entity().iri().equals(event.iri()));

        assertThat(store.audit(AuditRequest.of(scans), Progress.NONE, by).passed())
                .isTrue();
        file("scans/page.txt", "two");
        assertThat(store.audit(AuditRequest.of(scans), Progress.NONE, by).files())
                .map(each -> each.path() + " " + each.status())
                .containsExactly("page.txt CHANGED");
        assertThat(store.reports()).map(ReportInfo::name).contains("failed-events");
        // The failed check, and the event whose outcome is no known wording.
        assertThat(store.<Integer>report("failed-events", Map.of(), ResultSetFormatter::consume))
                .isEqualTo(2);
        assertThat(store.may("disseminate", "page.txt", LocalDate.of(2030, 1, 1))
                        .decision())
                .isEqualTo(Verdict.Decision.UNDETERMINED);
        assertThat(store.search("page", null, 9).results())
                .map(SearchResult.Match::label)
                .containsExactly("page.txt");

        StringWriter xml = new StringWriter();
        assertThat(store.export("premis-3.0", List.of("page.txt"), xml)).isEmpty();
        assertThat(xml.toString()).contains("virus check");
        assertThat(store.exportSources(List.of(), dir.resolve("sources"))).hasSize(4);
        assertThat(store.publish(dir.resolve("public"), null, LocalDate.of(2030, 1, 1), null)
                        .quads())
                .isPositive();
        assertThat(store.backup(dir.resolve("copy"), Progress.NONE).copied()).isEqualTo(4);
        assertThat(store.verify(Progress.NONE).faults()).isEmpty();
    }

    @Test
    void failuresKeepTheirTypes() throws IOException {
        add(file("a.xml", Records.object("a", "atlas")), Options.defaults());
        add(file("a.xml", Records.object("b", "atlas")), Options.defaults());
        assertThatThrownBy(() -> store.provenance("nothing")).isInstanceOf(NotFoundException.class);
        assertThatThrownBy(() -> store.provenance("atlas")).isInstanceOf(AmbiguousException.class);
        assertThatThrownBy(() -> store.withdraw("absent.xml")).isInstanceOf(NotFoundException.class);
        assertThatThrownBy(() -> store.withdraw(dir.resolve("a.xml").toString()))
                .isInstanceOf(AmbiguousException.class);
        assertThatThrownBy(
                        () -> store.record(EventRequest.of("ingestion"), Options.defaults(), Attribution.currentUser()))
                .isInstanceOf(RefusedException.class);
        String digest = store.documents().get(0).sha256();
        Files.writeString(
                dir.resolve("store/sources").resolve(digest.substring(0, 2)).resolve(digest), "rot");
        assertThatThrownBy(() -> rebuild(Progress.NONE)).isInstanceOf(DamagedException.class);
    }

    @Test
    void wrongCallsAreExplained() {
        assertThatThrownBy(() -> values("DROP ALL"))
                .isInstanceOf(StemmaException.class)
                .hasMessageContaining("read-only");
        assertThatThrownBy(() -> values("SELECT (<http://www.w3.org/2005/xpath-functions#abs>() AS ?v) {}"))
                .isInstanceOf(StemmaException.class)
                .hasMessageContaining("could not be run");
        assertThatThrownBy(() -> store.withdraw("absent.xml"))
                .isInstanceOf(StemmaException.class)
                .hasMessageContaining("absent.xml");
        assertThatThrownBy(() -> add(
                        file("a.xml", Records.object("a", "atlas")),
                        Options.defaults().withProfile("premis-9")))
                .isInstanceOf(StemmaException.class)
                .hasMessageContaining("premis-9");
    }
}
