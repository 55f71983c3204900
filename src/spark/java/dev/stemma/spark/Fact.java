package dev.stemma.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.struct;

import dev.stemma.api.Language;
import dev.stemma.check.Flaw;
import dev.stemma.check.Flaw.Place;
import dev.stemma.check.Pending;
import dev.stemma.read.Note;
import dev.stemma.store.links.FlawTriples;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * One row of what the tasks hand on to the joins. Its kind says what the columns hold.
 *
 * @param quad a line of N-Quads
 */
record Fact(
        Kind kind,
        @Nullable String document,
        @Nullable String subject,
        @Nullable String property,
        @Nullable String object,
        long line,
        @Nullable String sheet,
        @Nullable String id,
        @Nullable String detail,
        @Nullable String quad) {

    enum Kind {
        /** A converted file. Subject: its name. Object: its full path. Line: its count of entities. */
        CONVERTED,
        /** A file whose bytes were converted under another name. The columns are those of CONVERTED. */
        COPY,
        SKIPPED,
        REFUSED,
        /** A flaw of a whole file. Subject: the file's name. Detail: the flaw. */
        NOTE,
        /** Where an entity is described. Object: its class, if that can clash. Detail: its unchanging values. */
        DESCRIBED,
        /** Where an entity claims an alias. Object: the alias. */
        CLAIM,
        /** A derived link between two entities. */
        LINK,
        /** A flaw. Subject: its entity. Object: the other document involved. Detail: the flaw. */
        FLAW,
        /** A flaw, with its quad, that applies only if no document describes the entity in the property column. */
        AWAITS,
        /** A flaw, with its quad, that applies only if no document gives its entity the link in the property column. */
        NEEDS,
        QUAD,
        /** A file of quads. Subject: its temporary name. Object: its final name. Line: its count of lines. */
        SHARD;

        Column test() {
            return col("kind").equalTo(name());
        }
    }

    static final Encoder<Row> ROWS = Encoders.row(StructType.fromDDL("kind string, document string, subject string,"
            + " property string, object string, line long, sheet string, id string, detail string, quad string"));

    Row row() {
        return RowFactory.create(kind.name(), document, subject, property, object, line, sheet, id, detail, quad);
    }

    Fact withId(@Nullable String value) {
        return new Fact(kind, document, subject, property, object, line, sheet, value, detail, quad);
    }

    static Fact of(Kind kind, @Nullable String document, String subject, @Nullable String object, long number) {
        return new Fact(kind, document, subject, null, object, number, null, null, null, null);
    }

    static Fact link(Triple link) {
        return new Fact(
                Kind.LINK,
                null,
                iri(link.getSubject()),
                iri(link.getPredicate()),
                iri(link.getObject()),
                0,
                null,
                null,
                null,
                null);
    }

    static Fact quad(String line) {
        return new Fact(Kind.QUAD, null, null, null, null, 0, null, null, null, line);
    }

    static Fact at(Kind kind, Place place, @Nullable String object, @Nullable String detail) {
        return new Fact(
                kind,
                iri(place.document()),
                iri(place.entity()),
                null,
                object,
                place.line(),
                place.sheet(),
                place.id(),
                detail,
                null);
    }

    /** The columns that {@link #place(Row)} reads, ordered so that places sort by document and then by line. */
    static Column place() {
        return struct("document", "line", "subject", "sheet", "id");
    }

    static Place place(Row place) {
        return new Place(
                Terms.iri(place.getString(0)),
                place.getString(3),
                (int) place.getLong(1),
                Terms.iri(place.getString(2)),
                place.getString(4));
    }

    static Fact note(String file, Note note, Language language) {
        Flaw flaw = new Flaw(
                note.problem(),
                new Place(St.DOCUMENT_CLASS, note.sheet(), note.line(), null, null),
                note.value(),
                null);
        return new Fact(Kind.NOTE, null, file, null, null, 0, null, null, Codec.brief(flaw, language), null);
    }

    static Fact flaw(Flaw flaw, Language language) {
        return flaw(Kind.FLAW, flaw, null, null, language);
    }

    static Fact pending(Pending pending, String quad, Language language) {
        Kind kind = pending.condition().equals(St.AWAITS) ? Kind.AWAITS : Kind.NEEDS;
        return flaw(kind, pending.flaw(), pending.wanted(), quad, language);
    }

    private static Fact flaw(Kind kind, Flaw flaw, @Nullable Node wanted, @Nullable String quad, Language language) {
        Place place = flaw.place();
        String other = flaw.other() == null ? null : iri(flaw.other().document());
        return new Fact(
                kind,
                iri(place.document()),
                iri(place.entity()),
                iri(wanted),
                other,
                0,
                null,
                place.id(),
                Codec.brief(flaw, language),
                quad);
    }

    /** A flaw that spans documents, and its quads in the links graph. */
    static Iterator<Row> spanning(Flaw flaw, String about, Rules rules) {
        List<Row> rows = new ArrayList<>(List.of(flaw(flaw, rules.language()).row()));
        new FlawTriples(rules.iris(), triple -> rows.add(inLinks(triple, rules))).write(flaw, Terms.iri(about));
        return rows.iterator();
    }

    static Row inLinks(Triple triple, Rules rules) {
        return quad(Shard.line(rules.iris().links(), triple)).row();
    }

    private static @Nullable String iri(@Nullable Node node) {
        return node == null ? null : node.getURI();
    }
}
