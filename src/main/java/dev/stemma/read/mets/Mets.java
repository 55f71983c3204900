package dev.stemma.read.mets;

import dev.stemma.read.xml.Element;
import dev.stemma.vocab.Width;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The structure of the METS 1 and METS 2 documents in one file: what refers to which metadata. */
public final class Mets {
    /** A metadata section, or a group of them. */
    public static final class Section {
        private final @Nullable Section group;
        private final boolean superseded;

        private Section(@Nullable Section group, boolean superseded) {
            this.group = group;
            this.superseded = superseded;
        }

        public @Nullable Section group() {
            return group;
        }
    }

    /** A file, a file group or a division. */
    public static final class Referrer {
        private final boolean file;
        private final Map<String, Object> ids;
        private final List<String> metadata = new ArrayList<>(1);
        private final List<String> fileIds = new ArrayList<>(0);
        private final List<Referrer> children = new ArrayList<>(0);
        private final List<String> locations = new ArrayList<>(0);

        private Referrer(boolean file, Map<String, Object> ids) {
            this.file = file;
            this.ids = ids;
        }

        public boolean isFile() {
            return file;
        }

        public List<String> locations() {
            return locations;
        }

        public List<Section> sections() {
            return find(metadata, Section.class);
        }

        /** The files that a group or a division holds, at any depth. */
        public List<Referrer> files() {
            List<Referrer> files = find(fileIds, Referrer.class);
            for (Referrer child : children) {
                files.addAll(child.file ? List.of(child) : child.files());
            }
            return files;
        }

        private <T> List<T> find(List<String> wanted, Class<T> type) {
            List<T> found = new ArrayList<>();
            for (String id : wanted) {
                Object named = ids.get(id);
                if (type.isInstance(named)) {
                    found.add(type.cast(named));
                }
            }
            return found;
        }
    }

    /** An {@code mdRef}. It is {@code declared} if its attributes say that it points to a standard that is read. */
    public record Reference(String href, boolean declared, int line) {}

    private record Open(
            Element element,
            @Nullable Section section,
            @Nullable Referrer referrer) {}

    private static final Set<String> SECTIONS =
            Set.of("amdSec", "mdGrp", "techMD", "rightsMD", "sourceMD", "digiprovMD", "dmdSec", "md");
    private static final Pattern SPACE = Pattern.compile("\\s+");
    private static final Set<String> REFERRERS = Set.of("file", "fileGrp", "div");

    private final List<Referrer> referrers = new ArrayList<>();
    private final List<Reference> references = new ArrayList<>();
    private final Deque<Open> open = new ArrayDeque<>();
    private final Set<String> types = new TreeSet<>();
    private Map<String, Object> ids = new HashMap<>();
    private boolean seen;

    public List<Referrer> referrers() {
        return referrers;
    }

    public List<Reference> references() {
        return references;
    }

    public boolean seen() {
        return seen;
    }

    /** The types of the metadata that the sections hold, for saying what a file is. */
    public @Nullable String types() {
        return types.isEmpty() ? null : String.join(", ", types);
    }

    public @Nullable Section section() {
        return open.isEmpty() ? null : open.getFirst().section();
    }

    public boolean inSuperseded() {
        Section section = section();
        return section != null && section.superseded;
    }

    /** True for an element of METS itself, as opposed to the metadata that it wraps. */
    public boolean owns(Element element) {
        if (element.name.equals("mets") || element.name.equals("METS")) {
            return true;
        }
        Open parent = open.peekFirst();
        return parent != null
                && parent.element() == element.parent
                && parent.element().namespace.equals(element.namespace)
                && !parent.element().name.equals("xmlData");
    }

    public void start(Element element, boolean declaresStandard) {
        seen = true;
        if (open.isEmpty()) {
            ids = new HashMap<>();
        }
        String type = element.attribute(element.attribute("OTHERMDTYPE") == null ? "MDTYPE" : "OTHERMDTYPE");
        if (type != null) {
            types.add(type);
        }
        Section section = section();
        Referrer referrer = open.isEmpty() ? null : open.getFirst().referrer();
        if (SECTIONS.contains(element.name)) {
            String status = Width.foldWithCase(String.valueOf(element.attribute("STATUS")));
            boolean gone = status.contains("superseded") || status.equals("deleted");
            section = new Section(section, gone || inSuperseded());
            name(element, section);
        } else if (REFERRERS.contains(element.name)) {
            referrer = referrer(element, referrer);
        } else if (element.name.equals("mdRef") && !inSuperseded()) {
            String href = href(element);
            if (href != null) {
                references.add(new Reference(href, declaresStandard, element.line));
            }
        } else if (referrer != null && element.name.equals("FLocat")) {
            String href = href(element);
            referrer.locations.addAll(href == null ? List.of() : List.of(href));
        } else if (referrer != null) {
            referrer.fileIds.addAll(idList(element, "FILEID"));
        }
        open.push(new Open(element, section, referrer));
    }

    public void end(Element element) {
        if (!open.isEmpty() && open.getFirst().element() == element) {
            open.pop();
        }
    }

    private Referrer referrer(Element element, @Nullable Referrer parent) {
        Referrer referrer = new Referrer(element.name.equals("file"), ids);
        List.of("ADMID", "DMDID", "MDID").forEach(name -> referrer.metadata.addAll(idList(element, name)));
        if (parent != null) {
            parent.children.add(referrer);
        }
        name(element, referrer);
        referrers.add(referrer);
        return referrer;
    }

    /** An ID that is used twice names nothing. */
    private void name(Element element, Object named) {
        String id = element.attribute("ID");
        if (id != null) {
            ids.merge(id, named, (first, second) -> id);
        }
    }

    private static @Nullable String href(Element element) {
        String href = element.attribute("href");
        return href != null ? href : element.attribute("LOCREF");
    }

    private static List<String> idList(Element element, String attribute) {
        String value = element.attribute(attribute);
        return value == null ? List.of() : List.of(SPACE.split(value));
    }
}
