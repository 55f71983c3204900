package dev.stemma.render.story;

import dev.stemma.render.story.Diagram.Line;
import dev.stemma.render.story.Diagram.Shape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Gives each box of a diagram a row, so that every line runs down except those that close a loop. */
final class Layers {
    private Layers() {}

    static int[] of(Diagram diagram) {
        List<Integer> order = order(diagram);
        int[] row = new int[order.size()];
        List<Line> down = diagram.lines().stream()
                .map(line -> order.indexOf(line.from()) < order.indexOf(line.to())
                        ? line
                        : new Line(line.to(), line.from(), line.stroke()))
                .sorted(Comparator.comparingInt(line -> order.indexOf(line.from())))
                .toList();
        down.forEach(line -> row[line.to()] = Math.max(row[line.to()], row[line.from()] + length(diagram, line)));
        // A box with at least as many lines below as above moves down as far as it can, which shortens the lines.
        for (int i = order.size() - 1; i >= 0; i--) {
            int box = order.get(i);
            List<Line> below = down.stream().filter(line -> line.from() == box).toList();
            if (below.size() >= down.stream().filter(line -> line.to() == box).count()) {
                below.stream()
                        .mapToInt(line -> row[line.to()] - length(diagram, line))
                        .min()
                        .ifPresent(lowest -> row[box] = lowest);
            }
        }
        return row;
    }

    /** How many rows a line spans. Objects take every second row, and leave the rows between to events. */
    private static int length(Diagram diagram, Line line) {
        boolean labelled = diagram.boxes().get(line.from()).shape() == Shape.STEP
                || diagram.boxes().get(line.to()).shape() == Shape.STEP;
        return labelled ? 1 : 2;
    }

    /** A topological order, sources first. A loop is entered at its first box once all that leads into it is placed. */
    private static List<Integer> order(Diagram diagram) {
        int count = diagram.boxes().size();
        boolean[][] leads = new boolean[count][count];
        diagram.lines().forEach(line -> leads[line.from()][line.to()] = true);
        for (int via = 0; via < count; via++) {
            for (boolean[] from : leads) {
                for (int to = 0; from[via] && to < count; to++) {
                    from[to] |= leads[via][to];
                }
            }
        }
        List<Integer> left = new ArrayList<>(IntStream.range(0, count).boxed().toList());
        List<Integer> order = new ArrayList<>();
        while (!left.isEmpty()) {
            Integer next = left.stream()
                    .filter(box ->
                            diagram.lines().stream().noneMatch(line -> line.to() == box && left.contains(line.from())))
                    .findFirst()
                    .or(() -> left.stream()
                            .filter(box -> left.stream().allMatch(other -> !leads[other][box] || leads[box][other]))
                            .findFirst())
                    .orElseThrow();
            left.remove(next);
            order.add(next);
        }
        return order;
    }
}
