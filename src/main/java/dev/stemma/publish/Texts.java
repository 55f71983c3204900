package dev.stemma.publish;

import dev.stemma.graph.Iris;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Unit;
import dev.stemma.vocab.Vocabulary;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** Judges whether a text gives away something that is withheld. */
final class Texts {
    private static final Pattern URL = Pattern.compile("(?i)\\b(https?://|info:|ark:|doi:|hdl:|urn:)[^\\s\"'<>]*");
    private static final Pattern PATH = Pattern.compile("(?<![A-Za-z0-9/<)\\]\\p{L}])/[\\p{L}\\p{N}_.$~%]"
            + "|(?<=\\P{ASCII})/[\\w.-]++/|(?<![A-Za-z0-9])[A-Za-z]:[\\\\/]|\\\\[^\\s\\\\]++\\\\"
            + "|(?i:\\bfile:[/\\\\]|\\b(s3|gs|smb|nfs|s?ftp|ssh|rsync|irods|hdfs)://)|\\s-\\w/\\w"
            + "|%[A-Za-z]*(Directory|Path|Location)[A-Za-z]*%");
    private static final Pattern RELATIVE_PATH =
            Pattern.compile("[/\\\\][^\\s/\\\\]{1,255}(\\.[A-Za-z]\\w{0,4}(?![\\w.+-]\\w)|[/\\\\])");
    private static final Pattern SLASH = Pattern.compile("[/\\\\]");

    private final boolean paths;
    private final Mentions closedWords = new Mentions();
    private final Mentions personWords = new Mentions();
    private final Mentions contacts = new Mentions();
    private final Mentions locations = new Mentions();

    Texts(Records source, Closed closed, Set<Node> persons, Policy policy, String base) {
        paths = policy.flag("withholdPaths");
        source.visit(closed.all().iterator(), entity -> {
            identifiers(source, entity, base).forEach(closedWords::add);
            source.texts(entity, Role.of("titles")).forEach(closedWords::add);
            if (closed.hasPrivateName(entity)) {
                source.texts(entity, Role.of("names")).forEach(closedWords::add);
                for (String path : source.texts(entity, Role.of("fileNames"))) {
                    closedWords.add(path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1));
                }
            }
        });
        Set<Node> contactUnits = policy.units("contactUnits");
        source.visit(persons.iterator(), person -> {
            if (policy.flag("withholdPersonIdentifiers")) {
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

    private static Set<String> identifiers(Records source, Node entity, String base) {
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
        if (closedWords.in(text)) {
            return Loss.MENTION;
        }
        if (personWords.in(text)) {
            return Loss.PERSON_IDENTIFIER;
        }
        if (contacts.in(text)) {
            return Loss.PERSONAL;
        }
        return paths && holdsPath(property, text) ? Loss.PATH : null;
    }

    /** For a segment of an IRI. */
    boolean isPrivate(String segment) {
        return judge(St.ALIAS, Mentions.decoded(segment)) != null;
    }

    private boolean holdsPath(Node property, String text) {
        String local = URL.matcher(text).replaceAll(" ");
        return locations.in(text)
                || PATH.matcher(local).find()
                || (Role.of("fileNames").contains(property)
                        && SLASH.matcher(local).find())
                || (Role.of("notes").contains(property)
                        && RELATIVE_PATH.matcher(local).find());
    }
}
