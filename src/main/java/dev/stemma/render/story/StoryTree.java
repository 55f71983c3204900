package dev.stemma.render.story;

import dev.stemma.api.Story.Entity;
import dev.stemma.render.Words;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Links as an indented tree. An entity reached twice is expanded only once, so no link is shown twice. */
final class StoryTree<T> {
    private static final int BRANCHES = 100;
    private static final int SIBLINGS = 25;
    private static final int INDENTED = 12;

    private record Branch<T>(List<T> siblings, int index, String indent, int depth) {}

    private final StoryPhrases phrases;
    private final Function<T, Entity> far;
    private final Map<String, List<T>> children = new HashMap<>();

    StoryTree(List<T> links, Function<T, Entity> near, Function<T, Entity> far, StoryPhrases phrases) {
        this.phrases = phrases;
        this.far = far;
        links.forEach(link -> children.computeIfAbsent(near.apply(link).iri(), absent -> new ArrayList<>(1))
                .add(link));
    }

    /** One tree for each root, headed by the root if {@code heading} gives it a line. */
    List<String> lines(List<Entity> roots, Function<Entity, List<String>> heading, Function<T, List<String>> branch) {
        List<String> lines = new ArrayList<>();
        Set<String> opened = new HashSet<>();
        Deque<Branch<T>> open = new ArrayDeque<>();
        int shown = 0;
        for (Entity root : roots) {
            if (shown < phrases.limit(BRANCHES) && children.containsKey(root.iri()) && opened.add(root.iri())) {
                lines.addAll(heading.apply(root));
                open.push(new Branch<>(below(root), 0, "", 1));
            }
            while (!open.isEmpty() && shown < phrases.limit(BRANCHES)) {
                draw(open.pop(), branch, opened, open, lines);
                shown++;
            }
        }
        int left = reachable(roots) - shown;
        if (left > 0) {
            lines.add(phrases.more(left));
        }
        return lines;
    }

    private void draw(
            Branch<T> at,
            Function<T, List<String>> branch,
            Set<String> opened,
            Deque<Branch<T>> open,
            List<String> lines) {
        T link = at.siblings().get(at.index());
        Entity entity = far.apply(link);
        int after = at.siblings().size() - at.index() - 1;
        boolean cut = after > 0 && at.index() + 1 >= phrases.limit(SIBLINGS);
        boolean leadsOn = children.containsKey(entity.iri());
        boolean first = opened.add(entity.iri());
        List<String> texts = branch.apply(link);
        String head = leadsOn && !first ? phrases.text("repeat", texts.get(0)) : texts.get(0);
        if (cut) {
            head = phrases.text("and-more", head, Words.number(after));
        }
        // Indentation without end would make a long chain's text grow with the square of its length.
        boolean flat = at.depth() >= INDENTED;
        String level = flat ? phrases.text("level", Words.number(at.depth())) + " " : "";
        String inner = at.indent() + (after == 0 || cut ? "   " : "│  ");
        lines.add(at.indent() + (after == 0 || cut ? "└─ " : "├─ ") + level + head);
        texts.stream().skip(1).forEach(text -> lines.add(inner + (leadsOn && first && !flat ? "│ " : "  ") + text));
        if (after > 0 && !cut) {
            open.push(new Branch<>(at.siblings(), at.index() + 1, at.indent(), at.depth()));
        }
        if (leadsOn && first) {
            open.push(new Branch<>(below(entity), 0, flat ? at.indent() : inner, at.depth() + 1));
        }
    }

    private List<T> below(Entity entity) {
        return children.getOrDefault(entity.iri(), List.of());
    }

    private int reachable(List<Entity> roots) {
        Set<String> seen = new HashSet<>();
        Deque<Entity> open = new ArrayDeque<>(roots);
        int links = 0;
        while (!open.isEmpty()) {
            Entity entity = open.pop();
            if (seen.add(entity.iri())) {
                links += below(entity).size();
                below(entity).stream().map(far).forEach(open::push);
            }
        }
        return links;
    }
}
