package dev.stemma.bench;

import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** One made-up package: a representation, its files with three events each, their agents, and mostly a licence. */
final class Mets {
    private final Writer out;
    private final int accession;
    private final Random random;
    private final Entities entities;
    private final int year;
    private final Instant ingested;
    private final Entities.Agent converter;
    private int sections;

    Mets(Writer out, int accession, Random random) {
        this.out = out;
        this.accession = accession;
        this.random = random;
        entities = new Entities(random);
        year = 2012 + random.nextInt(12);
        ingested = entities.during(year);
        converter = Entities.CONVERTERS.get((year - 2012) / 4);
    }

    void write(int size) throws IOException {
        List<Holding> files = holdings(size);
        String id = Holding.uuid(random);
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<mets xmlns=\"http://www.loc.gov/METS/\""
                + " xmlns:xlink=\"http://www.w3.org/1999/xlink\" OBJID=\"" + id + "\">\n<amdSec ID=\"package\">\n");
        section("techMD", "OBJECT", Entities.representation(id, "Accession " + accession, files));
        if (random.nextInt(4) > 0) {
            section("rightsMD", "RIGHTS", entities.rights(id, year));
        }
        for (Entities.Agent agent : List.of(Entities.ARCHIVE, Entities.PIPELINE, Entities.AUDITOR, converter)) {
            section("digiprovMD", "AGENT", Entities.agent(agent));
        }
        out.write("</amdSec>\n");
        for (int i = 0; i < size; i++) {
            describe(files.get(i), i);
        }
        out.write("<fileSec><fileGrp>\n");
        for (int i = 0; i < size; i++) {
            out.write(
                    "<file ID=\"file-" + i + "\" ADMID=\"amd-" + i + "\"><FLocat LOCTYPE=\"URL\" xlink:href=\"objects/"
                            + files.get(i).name() + "\"/></file>\n");
        }
        out.write("</fileGrp></fileSec>\n<structMap><div>\n");
        for (int i = 0; i < size; i++) {
            out.write("<fptr FILEID=\"file-" + i + "\"/>\n");
        }
        out.write("</div></structMap>\n</mets>\n");
    }

    private List<Holding> holdings(int size) {
        List<Holding> files = new ArrayList<>(List.of(Holding.original(random, accession, 0)));
        while (files.size() < size) {
            Holding last = files.get(files.size() - 1);
            if (last.isConvertible() && random.nextInt(5) > 0) {
                files.add(last.converted(random));
            } else if (random.nextInt(100) == 0) {
                files.add(last.copy(random));
            } else {
                files.add(Holding.original(random, accession, files.size()));
            }
        }
        return files;
    }

    private void describe(Holding file, int number) throws IOException {
        out.write("<amdSec ID=\"amd-" + number + "\">\n");
        section("techMD", "OBJECT", entities.file(file));
        Instant time = ingested.plusSeconds(2L * number);
        if (file.source().isEmpty()) {
            event(Holding.uuid(random), "ingestion", time, Entities.PIPELINE, Entities.link(file.id(), ""));
        } else {
            String links = Entities.link(file.source(), "source") + Entities.link(file.id(), "outcome");
            event(file.madeBy(), random.nextBoolean() ? "normalization" : "migration", time, converter, links);
        }
        // Only the file's ADMID ties this event to it.
        String type = random.nextBoolean() ? "virus check" : "format identification";
        event(Holding.uuid(random), type, time.plusSeconds(1), Entities.PIPELINE, "");
        section("digiprovMD", "EVENT", entities.check(file.id(), year + 1 + random.nextInt(2026 - year)));
        out.write("</amdSec>\n");
    }

    private void event(String id, String type, Instant time, Entities.Agent program, String links) throws IOException {
        section("digiprovMD", "EVENT", Entities.event(id, type, time, "success", program, links));
    }

    private void section(String name, String type, String xml) throws IOException {
        out.write("<" + name + " ID=\"md-" + sections++ + "\"><mdWrap MDTYPE=\"PREMIS:" + type + "\"><xmlData>\n" + xml
                + "</xmlData></mdWrap></" + name + ">\n");
    }
}
