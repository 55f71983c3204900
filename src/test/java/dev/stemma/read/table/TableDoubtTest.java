package dev.stemma.read.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.Stemma;
import dev.stemma.api.Finding;
import dev.stemma.api.Options;
import dev.stemma.api.Verdict.Decision;
import dev.stemma.read.Excerpts;
import dev.stemma.rights.Rights;
import dev.stemma.testing.WithArchive;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.junit.jupiter.api.Test;

/** CellDoubt about a cell never allows an act, and never lets a secret out. */
class TableDoubtTest extends WithArchive {
    private static final String RIGHTS = "rightsStatementIdentifierType|rightsStatementIdentifierValue|rightsBasis"
            + "|linkingObjectIdentifierType|linkingObjectIdentifierValue|act|restriction|termOfGrant/startDate"
            + "|termOfRestriction/startDate|termOfRestriction/endDate";
    private static final String ERROR = "<c t='e'><v>#N/A</v></c>";

    private static String on(String object) {
        return "local|r-" + object + "|other|local|" + object + "|disseminate|";
    }

    private List<String> decisions(String... objects) {
        Rights rights = new Rights(archive.graphs(), "disseminate", LocalDate.of(2030, 6, 20));
        return List.of(objects).stream()
                .map(id -> NodeFactory.createURI("http://localhost:3030/object/local/" + id))
                .map(object -> rights.verdict(object).decision().name().toLowerCase(Locale.ROOT))
                .toList();
    }

    private List<Finding> add(byte[]... tables) {
        List<Path> files = new ArrayList<>();
        for (byte[] table : tables) {
            files.add(archive.write("table" + files.size(), table));
        }
        return archive.add(Options.defaults(), files.toArray(Path[]::new)).findings();
    }

    @Test
    void noCellInDoubtAllows() {
        List<Finding> findings = add(new Xlsx()
                .format("17", 0)
                .row(RIGHTS + "|restrction")
                .row(on("plain") + "|2020")
                .row(on("top") + "Disallow|2020")
                .row(on("below") + "|2020")
                .row(on("month") + "|2020|2020|<c s='1'><v>47635</v></c>")
                .row(on("error") + ERROR + "|2020")
                .row(on("end") + "|2020|2020|" + ERROR)
                .row(on("across") + "|2020")
                .row("hidden='1'", on("hidden") + "|2020")
                .row(on("misspelt") + "|2020|||Disallow")
                .row(on("day") + "|<c s='1'><v>47659</v></c>")
                .row(on("covering") + "Allow|2020")
                .row(on("covered") + "Disallow|2020")
                .merge("G3:G4", "F8:G8", "G12:G13")
                .bytes());
        assertThat(decisions("plain", "top", "below", "month"))
                .containsExactly("allowed", "denied", "denied", "denied");
        assertThat(decisions("error", "end", "across", "hidden", "misspelt", "day", "covered"))
                .containsOnly("undetermined");
        assertThat(findings)
                .filteredOn(each -> each.rule().equals("doubtful-cell"))
                .extracting(each -> each.column() + each.line())
                .containsExactly("G6", "J7", "G8", "K10", "H11", "G13");
    }

    @Test
    void aRestrictionOnAnUnknownObjectOrInAShiftedRowAllowsNothing() {
        add(
                new Xlsx()
                        .row(RIGHTS)
                        .row(on("a") + "|2020")
                        .row("local|r|other|local|" + ERROR + "|disseminate|Disallow|2020")
                        .bytes(),
                (RIGHTS + "|rightsGrantedNote|restriction[2]\n" + on("b") + "|2020|||noteDisallow\n" + on("c")
                                + "|2020||||")
                        .getBytes(UTF_8));
        assertThat(decisions("a", "b", "c")).containsExactly("undetermined", "undetermined", "allowed");
    }

    private static final String OBJECTS = "objectIdentifierType|objectIdentifierValue|objectCategory|formatName"
            + "|relationshipType|relationshipSubType|relatedObjectIdentifierType|relatedObjectIdentifierValue"
            + "|linkingRightsStatementIdentifierType|linkingRightsStatementIdentifierValue";

    private static byte[] grants(String... objects) {
        Xlsx book = new Xlsx().row(RIGHTS);
        List.of(objects).forEach(object -> book.row(on(object) + "|2020"));
        return book.bytes();
    }

    private static String file(String id, String subtype, String other) {
        return "local|" + id + "|file|TIFF|structural|" + subtype + "|local|" + other;
    }

    @Test
    void anObjectThatMayHaveLostALinkIsNotAllowed() {
        add(
                grants("whole", "plain", "error", "part", "type", "hidden", "statement", "source", "text", "short"),
                new Xlsx()
                        .row(OBJECTS)
                        .row("local|whole|representation|" + ERROR)
                        .row(file("plain", "is part of", "whole"))
                        .row(file("error", "is part of", ERROR))
                        .row(file("part", "is part of", "error"))
                        .row("local|type|file|TIFF|structural|is part of|" + ERROR + "|whole")
                        .row("hidden='1'", file("hidden", "is part of", "whole"))
                        .row("local|statement|file|TIFF|||||local|" + ERROR)
                        .row("local|source|file|TIFF|derivation|has source|local|" + ERROR)
                        .bytes(),
                String.join("\n", OBJECTS, file("text", "is part of", "#REF!||"), file("short", "is part of", "whole"))
                        .getBytes(UTF_8));
        assertThat(decisions("whole", "plain", "source", "short")).containsOnly("allowed");
        assertThat(decisions("error", "part", "type", "hidden", "statement", "text"))
                .containsOnly("undetermined");
        Node part = NodeFactory.createURI("http://localhost:3030/object/local/part");
        assertThat(new Rights(archive.graphs(), "disseminate", LocalDate.of(2030, 1, 1)).decisions(List.of(part)))
                .containsValue(Decision.UNDETERMINED);
    }

    @Test
    void aWholeWhosePartsAreUnclearLeavesItsSheetInDoubt() {
        add(
                grants("a", "b", "c", "d"),
                (OBJECTS + "\nlocal|a|file|TIFF\n" + file("w", "has part", "#N/A||")).getBytes(UTF_8),
                (OBJECTS + "\n" + file("b", "is part of", "v||") + "\nlocal|#REF!|file|TIFF|||||local|closed")
                        .getBytes(UTF_8),
                (OBJECTS + "\nlocal|c|file|TIFFstructural|is part of|local|w||").getBytes(UTF_8),
                (RIGHTS + "\n" + on("e") + "|2020||\n" + on("#REF!") + "Disallow|2020||").getBytes(UTF_8));
        assertThat(decisions("a", "b", "c", "e", "d"))
                .containsExactly("undetermined", "undetermined", "undetermined", "undetermined", "allowed");
    }

    @Test
    void aHeritageResourceThatLostItsAccessRuleIsMarked() {
        add("resourceEntity,,\nidentifier,title,accesses\ngood,T1,open\nlost,T2,#REF!\n".getBytes(UTF_8));
        assertThat(archive.quads())
                .filteredOn(quad -> quad.contains("#doubtfulLink"))
                .singleElement()
                .asString()
                .contains("heritage/lost", "C4");
    }

    @Test
    void mergedHeadersGivePathsAndRepeats() {
        add(new Xlsx()
                .row("rightsStatementIdentifier||rightsBasis|linkingObjectIdentifierType|linkingObjectIdentifierValue"
                        + "|act|restriction||termOfGrant")
                .row("rightsStatementIdentifierType|rightsStatementIdentifierValue|||||||startDate|endDate")
                .row(on("a") + "Allow|Disallow|2020|2040")
                .row(on("b") + "Allow||2020|2040")
                .row(on("c") + "Allow||2020|2021")
                .merge("A1:B1", "C1:C2", "D1:D2", "E1:E2", "F1:F2", "G1:H2", "I1:J1", "G4:H4")
                .bytes());
        assertThat(decisions("a", "b", "c")).containsExactly("denied", "allowed", "undetermined");
    }

    @Test
    void aShiftedSecretIsNeitherShownNorStored() throws IOException {
        String headers = "objectIdentifierType,objectIdentifierValue,objectCategory,size,inhibitorType,inhibitorKey,"
                + "compositionLevel,formatName\n";
        Path file = archive.write("a.csv", headers + """
                local,whole,file,large,PGP,hunter2,0,TIFF
                local,lacking,file large,PGP,hunter2,0,TIFF
                local,joined,file,large,PGPhunter2,0,TIFF
                local,extra,file,large,PGP,2,hunter2,0,TIFF
                local,split,file,large,PGP,pass,hunter2,0,
                local,quote,file,"large,PGP,hunter2",0,TIFF
                local,open,file,"large,PGP,hunter2,0,TIFF
                local,close,file,large",PGP,hunter2,0,TIFF
                local,broken,file,large
                PGP,hunter2,0,TIFF
                """);
        List<Finding> findings =
                Stemma.validate(List.of(file), Options.defaults()).findings();
        var excerpts = Excerpts.of(file, null, findings);
        assertThat(findings + " " + excerpts.values() + archive.add(Options.defaults(), file) + archive.quads())
                .doesNotContain("hunter2");
        assertThat(findings)
                .filteredOn(each -> each.rule().equals("ragged-row"))
                .extracting(Finding::line)
                .containsExactly(3, 4, 5, 6, 7, 8, 9, 10);
        excerpts.forEach((finding, excerpt) -> assertThat(excerpt.toString().contains("text=large"))
                .isEqualTo(List.of(2, 5, 6).contains(finding.line())));
    }
}
