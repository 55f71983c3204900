package dev.stemma.render.story;

import dev.stemma.render.story.Sketch.Box;
import dev.stemma.render.story.Sketch.Line;
import dev.stemma.render.story.Sketch.Shape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Places a diagram's boxes in rows. A line that passes a row gets a slot of its own there, so it crosses no box. */
final class Layout {
    static final int LEADING = 16;

    private static final int GAP = 22;
    private static final int ROW_GAP = 30;
    private static final int SWEEPS = 25;
    private static final double LIGHT = 0.001;

    /** The space for a box or a passing line: its centre, its size, and the height of its row ({@code band}). */
    static final class Spot {
        double x;
        double y;
        double band;
        final double width;
        final double height;
        private final List<Spot> above = new ArrayList<>();
        private final List<Spot> below = new ArrayList<>();
        private double wish;
        private double weight = LIGHT;

        Spot(double width, double height) {
            this.width = width;
            this.height = height;
        }
    }

    /** The slots that a line passes, from the top down. */
    record Route(Line line, List<Spot> spots, boolean upward) {}

    final List<Spot> boxes = new ArrayList<>();
    final List<Route> routes = new ArrayList<>();
    final double width;
    final double height;
    private final List<List<Spot>> rows = new ArrayList<>();

    Layout(Sketch sketch) {
        int[] row = Layers.of(sketch);
        for (Box box : sketch.boxes()) {
            boxes.add(place(measure(box), row[boxes.size()]));
        }
        sketch.lines().forEach(line -> route(line, row));
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            boolean down = sweep % 2 == 0;
            for (int i = 0; i < rows.size(); i++) {
                arrange(rows.get(down ? i : rows.size() - 1 - i), down, sweep < SWEEPS / 3);
            }
        }
        List<Spot> all = rows.stream().flatMap(List::stream).toList();
        double left =
                all.stream().mapToDouble(spot -> spot.x - spot.width / 2).min().orElse(0);
        all.forEach(spot -> spot.x -= left);
        width = all.stream().mapToDouble(spot -> spot.x + spot.width / 2).max().orElse(0);
        double top = 0;
        for (List<Spot> spots : rows) {
            double band = spots.stream().mapToDouble(spot -> spot.height).max().orElse(0);
            for (Spot spot : spots) {
                spot.y = top + band / 2;
                spot.band = band;
            }
            top += band + ROW_GAP + slant(spots);
        }
        height = top - ROW_GAP;
    }

    /** Lines that run far sideways need more height to stay apart. */
    private static double slant(List<Spot> row) {
        double reach = row.stream()
                .flatMapToDouble(spot -> spot.below.stream().mapToDouble(next -> Math.abs(next.x - spot.x)))
                .max()
                .orElse(0);
        return Math.min(50, Math.floor(reach / 12));
    }

    private static Spot measure(Box box) {
        double text = box.texts().stream()
                .mapToDouble(each -> Lettering.width(Lettering.fitted(box, each), Lettering.size(box, each)))
                .max()
                .orElse(0);
        boolean step = box.shape() == Shape.STEP;
        return new Spot(
                2 * Math.ceil(Math.max(step ? 40 : 56, text * 0.54 + 12)),
                box.texts().size() * LEADING + (step ? 10 : 20));
    }

    private Spot place(Spot spot, int row) {
        while (rows.size() <= row) {
            rows.add(new ArrayList<>());
        }
        rows.get(row).add(spot);
        return spot;
    }

    private void route(Line line, int[] row) {
        boolean upward = row[line.from()] > row[line.to()];
        int top = upward ? line.to() : line.from();
        int bottom = upward ? line.from() : line.to();
        List<Spot> spots = new ArrayList<>(List.of(boxes.get(top)));
        for (int i = row[top] + 1; i < row[bottom]; i++) {
            spots.add(place(new Spot(0, 0), i));
        }
        spots.add(boxes.get(bottom));
        for (int i = 1; i < spots.size(); i++) {
            spots.get(i - 1).below.add(spots.get(i));
            spots.get(i).above.add(spots.get(i - 1));
        }
        // Part-of lines weigh less than the others, so that a chain of derivations runs straight.
        if (line.stroke() != Sketch.Stroke.PART) {
            spots.forEach(spot -> spot.weight = 1);
        }
        routes.add(new Route(line, spots, upward));
    }

    /** Moves each slot as near to the middle of its neighbours as the others in its row allow. */
    private static void arrange(List<Spot> row, boolean down, boolean reorder) {
        for (Spot spot : row) {
            List<Spot> leading = down ? spot.above : spot.below;
            List<Spot> near = leading.isEmpty() ? (down ? spot.below : spot.above) : leading;
            double pull =
                    near.stream().mapToDouble(other -> other.x * other.weight).sum();
            double total = near.stream().mapToDouble(other -> other.weight).sum();
            spot.wish = near.isEmpty() ? spot.x : pull / total;
        }
        if (reorder) {
            row.sort(Comparator.comparingLong(spot -> Math.round(spot.wish)));
        }
        // Slots that would overlap move as one block, to the weighted mean of their preferred positions.
        double[] offset = new double[row.size()];
        double[] sum = new double[row.size()];
        double[] mass = new double[row.size()];
        int[] size = new int[row.size()];
        int blocks = 0;
        for (int i = 0; i < row.size(); i++) {
            offset[i] = i == 0 ? 0 : offset[i - 1] + (row.get(i - 1).width + row.get(i).width) / 2 + GAP;
            mass[blocks] = row.get(i).weight;
            sum[blocks] = (row.get(i).wish - offset[i]) * mass[blocks];
            size[blocks++] = 1;
            while (blocks > 1 && sum[blocks - 2] / mass[blocks - 2] > sum[blocks - 1] / mass[blocks - 1]) {
                blocks--;
                sum[blocks - 1] += sum[blocks];
                mass[blocks - 1] += mass[blocks];
                size[blocks - 1] += size[blocks];
            }
        }
        int next = 0;
        for (int block = 0; block < blocks; block++) {
            for (int i = 0; i < size[block]; i++, next++) {
                row.get(next).x = sum[block] / mass[block] + offset[next];
            }
        }
    }
}
