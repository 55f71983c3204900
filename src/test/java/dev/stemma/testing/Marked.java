package dev.stemma.testing;

import static dev.stemma.testing.Premis.agent;
import static dev.stemma.testing.Premis.by;
import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.event;
import static dev.stemma.testing.Premis.file;
import static dev.stemma.testing.Premis.id;
import static dev.stemma.testing.Premis.on;
import static dev.stemma.testing.Premis.relationship;
import static dev.stemma.testing.Premis.statement;
import static dev.stemma.testing.Premis.tag;

/** Records in which whatever is private holds "zzz", and whatever must stay holds "open". */
public final class Marked {
    public static final String PREMIS = document(
            file(
                    "open-1",
                    tag("originalName", "/home/zzz-a/a.tif"),
                    tag("storage", tag("contentLocation", tag("contentLocationValue", "shelf zzz-b"))),
                    tag("objectCharacteristics", tag("inhibitors", tag("inhibitorKey", "zzz-c")), tag("size", "1")),
                    tag("environmentExtension", "<x xmlns='urn:x'>zzz-d</x>"),
                    "<stray>zzz-e</stray><preservationLevel xmlID='zzz-f' other='zzz-g'/>",
                    relationship("derivation", "has source", "zzz-denied"),
                    relationship("derivation", "is source of", "alt=zzz-alias")),
            file("open-2", "<originalName valueURI='urn:zzz-h'>zzz-i/b.tif</originalName>"),
            file("path=C:\\zzz-j\\c.tif"),
            file(
                    "zzz-denied",
                    id("objectIdentifier", "alt=zzz-alias"),
                    tag("originalName", "in/Zzz Letter.pdf"),
                    relationship("derivation", "has source", "zzz-missing"),
                    relationship("structural", "has part", "zzz-part")),
            file("zzz-part", relationship("structural", "has part", "zzz-deep")),
            file("zzz-deep", tag("objectCharacteristics", tag("fixity", tag("messageDigest", "zzz-digest")))),
            file("open-3", tag("originalName", "%transferDirectory%objects/zzz-w/open-bird.mp3")),
            file("test:/open-4/file/0"),
            file("nas:/srv/zzz-x"),
            agent("7", "username=\"zzz-y\", first_name=\"open-first\"", tag("agentType", "Archivematica user")),
            event("zzz-event", "ingestion", "2020-01-01", on("zzz-deep"), detail("zzz-k")),
            event(
                    "open-event",
                    "ingestion",
                    "2020-01-01",
                    detail("open-detail"),
                    detail("from ZZZ%20letter.pdf"),
                    detail("cp /mnt/zzz-l ."),
                    detail("wrote zzz-m/out.tif"),
                    detail("checked by zzz-card"),
                    detail("same as zzz-digest"),
                    by("zzz-card"),
                    by("NetID=zzz-netid"),
                    by("zzz-mail@example.org"),
                    by("alt=zzz-second"),
                    by("passport=zzz-passport"),
                    on("open-1"),
                    on("zzz-denied")),
            event("copy-of-zzz-denied", "replication", "2020-01-01", on("open-1")),
            agent("zzz-card", "open-name", id("agentIdentifier", "alt=zzz-second"), tag("agentType", "person")),
            tag("agent", id("agentIdentifier", "身份证=zzz-nameless"), tag("agentNote", "zzz-n")),
            statement("zzz-ban", grant(tag("restriction", "Disallow")), on("zzz-denied")));

    public static final String METS = Premis.mets(
            Premis.amdSec(
                    "a",
                    Premis.section("s", file("open-mets")),
                    Premis.section("old", file("zzz-old")).replace("ID='old'", "ID='old' STATUS='superseded'")),
            "<m:fileSec><m:fileGrp><m:file ID='f' ADMID='a'><m:FLocat xlink:href='zzz-o'/></m:file></m:fileGrp></m:fileSec>");

    public static final String HERITAGE = """
            <records>
              <resourceEntity type="单一文件"><identifier type="标识符">open-photo</identifier>
                <description>另见zzz遗址图</description><location><locationpath>zzz-p</locationpath></location>
                <relations type="Reference" entity="资源实体">zzz-site</relations>
                <relations type="创建" entity="机构实体">zzz-q</relations></resourceEntity>
              <resourceEntity type="单一文件"><identifier type="标识符">zzz-site</identifier><title>zzz遗址图</title>
                <source>zzz-artefact</source><accesses>zzz-rule</accesses></resourceEntity>
              <resourceEntity type="集合"><identifier type="标识符">zzz-collection</identifier>
                <relations type="HasPart" entity="资源实体">open-photo</relations>
                <relations type="HasPart" entity="资源实体">zzz-site</relations></resourceEntity>
              <accessEntity><accessIdentifier>zzz-rule</accessIdentifier><securityLevel>秘密</securityLevel>
                <caveat>zzz-r</caveat><accessDate type="到期日期">2090-01-01</accessDate></accessEntity>
              <agentEntity type="个人"><agentIdentifier>zzz-q</agentIdentifier><agentTitle>open-curator</agentTitle>
                <agentLocation><agentEmail>zzz-s@example.org</agentEmail></agentLocation></agentEntity>
            </records>""";

    public static final String WEB = tag(
            "IndividualEntity",
            id("agentIdentifier", "zzz-t"),
            tag("individualName", "open-crawler"),
            tag("loginInfo", "zzz-login"),
            tag("individualGender", "zzz-u"),
            tag("individualNationality", "zzz-v"));

    public static String detail(String text) {
        return tag("eventDetailInformation", tag("eventDetail", text));
    }

    public static String grant(String more) {
        return tag("rightsGranted", tag("act", "disseminate"), more);
    }

    private Marked() {}
}
