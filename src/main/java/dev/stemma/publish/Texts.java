package dev.stemma.publish;

import dev.stemma.files.WrittenPaths;
import dev.stemma.graph.Iris;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Unit;
import dev.stemma.vocab.Vocabulary;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** Judges whether a text gives away something that is withheld. */
final class Texts {
    static final String WITHHELD = "[withheld]";

    private static final Pattern URL = Pattern.compile("(?i)\\b(https?://|info:|ark:|doi:|hdl:|urn:)[^\\s\"'<>]*");
    private static final Pattern PATH = Pattern.compile("(?<![A-Za-z0-9/<)\\]\\p{L}])/[\\p{L}\\p{N}_.$~%]"
            + "|(?<=\\P{ASCII})/[\\w.-]++/|(?<![A-Za-z0-9])[A-Za-z]:[\\\\/]|\\\\[^\\s\\\\]++\\\\"
            + "|(?i:\\bfile:[/\\\\]|\\b(s3|gs|smb|nfs|s?ftp|ssh|rsync|irods|hdfs)://)|\\s-\\w/\\w"
            + "|%[A-Za-z]*(Directory|Path|Location)[A-Za-z]*%");
    private static final Pattern RELATIVE_PATH =
            Pattern.compile("[/\\\\][^\\s/\\\\]{1,255}(\\.[A-Za-z]\\w{0,4}(?![\\w.+-]\\w)|[/\\\\])");
    private static final Pattern SLASH = Pattern.compile("[/\\\\]");

    /** An identifier such as test:/E01/file/0, unless it starts as a path on some machine does. */
    private static final Pattern OWN_SCHEME = Pattern.compile(
            "(?i)(?!file:)[a-z][a-z0-9+.-]+:/"
                    + "(?!(home|users|root|mnt|media|volumes?\\d*|var|srv|opt|usr|etc|tmp|data|export|storage|net)/)\\w[\\w./-]*");
    /** A name inside a package, as Archivematica gives it. Its folders are withheld, and the name of the file is not. */
    private static final Pattern IN_PACKAGE =
            Pattern.compile("(?:%[A-Za-z]+Directory%)?(?:objects|data)/(?:.*/)?([^/\\\\]+)");

    private static final Pattern LOGIN = Pattern.compile("(?<=\\busername=\")[^\"]+");
    private static final Pattern FIGURES = Pattern.compile("[\\d:TZ+./ -]+");

    private final boolean paths;
    private final boolean anonymous;
    private final Mentions withheldDigests = new Mentions();
    private final Mentions withheldWords = new Mentions();
    private final Mentions personWords = new Mentions();
    private final Mentions contacts = new Mentions();
    private final Mentions locations = new Mentions();

    Texts(SourceRecords source, WithheldEntities closed, Set<Node> persons, Policy policy, String base) {
        paths = policy.flag("withholdPaths");
        anonymous = policy.flag("withholdPersonIdentifiers");
        source.visit(closed.all().iterator(), entity -> {
            identifiers(source, entity, base).forEach(withheldWords::add);
            source.texts(entity, Role.of("titles")).forEach(withheldWords::add);
            source.texts(entity, Role.of("digests")).forEach(withheldDigests::add);
            if (closed.hasPrivateName(entity)) {
                source.texts(entity, Role.of("names")).forEach(withheldWords::add);
                for (String path : source.texts(entity, Role.of("fileNames"))) {
                    withheldWords.add(WrittenPaths.name(path));
                }
            }
        });
        Set<Node> contactUnits = policy.units("contactUnits");
        source.visit(persons.iterator(), person -> {
            if (anonymous) {
                identifiers(source, person, base).forEach(personWords::add);
            }
            source.texts(person, contactUnits).forEach(contacts::add);
        });
        // Where a relative location is also an identifier, it is the name by which the public knows the file.
        Set<String> places = new HashSet<>();
        source.links(Role.of("locations"), (subject, value) -> {
            if (value.isLiteral() && SLASH.matcher(Terms.string(value)).find()) {
                places.add(Terms.string(value));
            }
        });
        source.links(Role.of("identifiers"), (subject, id) -> places.remove(Terms.string(id)));
        places.forEach(locations::add);
    }

    private static Set<String> identifiers(SourceRecords source, Node entity, String base) {
        Set<String> values = new HashSet<>(source.texts(entity, Role.of("identifiers")));
        if (!entity.getURI().startsWith(base + "document/")) {
            values.add(Iris.valueOf(entity));
        }
        return values;
    }

    @Nullable
    Loss judge(Node property, String text) {
        Unit unit = Vocabulary.get().unit(property);
        if (unit != null && unit.scheme() != null && Vocabulary.get().wordings().concept(unit.scheme(), text) != null) {
            return null;
        }
        // A size or a year may equal a withheld identifier by chance.
        boolean measure = Role.of("quantities").contains(property) || (unit != null && unit.form() == Unit.Form.DATE);
        if (measure && FIGURES.matcher(text).matches()) {
            return null;
        }
        // A public copy of a withheld file has the same digest, as its own.
        if (withheldWords.in(text) || (!Role.of("digests").contains(property) && withheldDigests.in(text))) {
            return Loss.MENTION;
        }
        if (personWords.in(text) || (anonymous && LOGIN.matcher(text).find())) {
            return Loss.PERSON_IDENTIFIER;
        }
        if (contacts.in(text)) {
            return Loss.PERSONAL;
        }
        return paths && holdsPath(property, text) ? Loss.PATH : null;
    }

    /** What may stand in the place of a text that is withheld. */
    String remainder(Node property, String text) {
        Matcher inPackage = IN_PACKAGE.matcher(text);
        if (Role.of("names").contains(property) && inPackage.matches() && judge(property, inPackage.group(1)) == null) {
            return property.equals(Terms.LABEL) ? inPackage.group(1) : WITHHELD + "/" + inPackage.group(1);
        }
        boolean onlyLogin = LOGIN.matcher(text).find()
                && judge(property, LOGIN.matcher(text).replaceAll("")) == null;
        return onlyLogin ? LOGIN.matcher(text).replaceAll(WITHHELD) : WITHHELD;
    }

    /** For a segment of an IRI. */
    boolean isPrivate(String segment) {
        return judge(St.ALIAS, Mentions.decoded(segment)) != null;
    }

    private boolean holdsPath(Node property, String text) {
        boolean free =
                Role.of("fileNames").contains(property) || Role.of("notes").contains(property);
        String local = !free && OWN_SCHEME.matcher(text).matches()
                ? ""
                : URL.matcher(text).replaceAll(" ");
        return locations.in(text)
                || PATH.matcher(local).find()
                || (Role.of("fileNames").contains(property)
                        && SLASH.matcher(local).find())
                || (Role.of("notes").contains(property)
                        && RELATIVE_PATH.matcher(local).find());
    }
}
