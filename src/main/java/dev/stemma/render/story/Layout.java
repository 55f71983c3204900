package dev.stemma.render.story;

import dev.stemma.render.story.Diagram.Box;
import dev.stemma.render.story.Diagram.Line;
import dev.stemma.render.story.Diagram.Shape;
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
    static final class Slot {
        double x;
        double y;
        double band;
        final double width;
        final double height;
        private final List<Slot> above = new ArrayList<>();
        private final List<Slot> below = new ArrayList<>();
        private double preferredX;
        private double weight = LIGHT;

        Slot(double width, double height) {
            this.width = width;
            this.height = height;
        }
    }

    /** The slots that a line passes, from the top down. */
    record Route(Line line, List<Slot> slots, boolean upward) {}

    final List<Slot> boxes = new ArrayList<>();
    final List<Route> routes = new ArrayList<>();
    final double width;
    final double height;
    private final List<List<Slot>> rows = new ArrayList<>();

    Layout(Diagram diagram) {
        int[] row = Layers.of(diagram);
        for (Box box : diagram.boxes()) {
            boxes.add(place(measure(box), row[boxes.size()]));
        }
        diagram.lines().forEach(line -> route(line, row));
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            boolean down = sweep % 2 == 0;
            for (int i = 0; i < rows.size(); i++) {
                arrange(rows.get(down ? i : rows.size() - 1 - i), down, sweep < SWEEPS / 3);
            }
        }
        List<Slot> all = rows.stream().flatMap(List::stream).toList();
        double left =
                all.stream().mapToDouble(slot -> slot.x - slot.width / 2).min().orElse(0);
        all.forEach(slot -> slot.x -= left);
        width = all.stream().mapToDouble(slot -> slot.x + slot.width / 2).max().orElse(0);
        double top = 0;
        for (List<Slot> slots : rows) {
            double band = slots.stream().mapToDouble(slot -> slot.height).max().orElse(0);
            for (Slot slot : slots) {
                slot.y = top + band / 2;
                slot.band = band;
            }
            top += band + ROW_GAP + slant(slots);
        }
        height = top - ROW_GAP;
    }

    /** Lines that run far sideways need more height to stay apart. */
    private static double slant(List<Slot> row) {
        double reach = row.stream()
                .flatMapToDouble(slot -> slot.below.stream().mapToDouble(next -> Math.abs(next.x - slot.x)))
                .max()
                .orElse(0);
        return Math.min(50, Math.floor(reach / 12));
    }

    private static Slot measure(Box box) {
        double text = box.texts().stream()
                .mapToDouble(each -> Labels.width(Labels.fitted(box, each), Labels.size(box, each)))
                .max()
                .orElse(0);
        boolean step = box.shape() == Shape.STEP;
        return new Slot(
                2 * Math.ceil(Math.max(step ? 40 : 56, text * 0.54 + 12)),
                box.texts().size() * LEADING + (step ? 10 : 20));
    }

    private Slot place(Slot slot, int row) {
        while (rows.size() <= row) {
            rows.add(new ArrayList<>());
        }
        rows.get(row).add(slot);
        return slot;
    }

    private void route(Line line, int[] row) {
        boolean upward = row[line.from()] > row[line.to()];
        int top = upward ? line.to() : line.from();
        int bottom = upward ? line.from() : line.to();
        List<Slot> slots = new ArrayList<>(List.of(boxes.get(top)));
        for (int i = row[top] + 1; i < row[bottom]; i++) {
            slots.add(place(new Slot(0, 0), i));
        }
        slots.add(boxes.get(bottom));
        for (int i = 1; i < slots.size(); i++) {
            slots.get(i - 1).below.add(slots.get(i));
            slots.get(i).above.add(slots.get(i - 1));
        }
        // Part-of lines weigh less than the others, so that a chain of derivations runs straight.
        if (line.stroke() != Diagram.Stroke.PART) {
            slots.forEach(slot -> slot.weight = 1);
        }
        routes.add(new Route(line, slots, upward));
    }

    /** Moves each slot as near to the middle of its neighbours as the others in its row allow. */
    private static void arrange(List<Slot> row, boolean down, boolean reorder) {
        for (Slot slot : row) {
            List<Slot> leading = down ? slot.above : slot.below;
            List<Slot> near = leading.isEmpty() ? (down ? slot.below : slot.above) : leading;
            double pull =
                    near.stream().mapToDouble(other -> other.x * other.weight).sum();
            double total = near.stream().mapToDouble(other -> other.weight).sum();
            slot.preferredX = near.isEmpty() ? slot.x : pull / total;
        }
        if (reorder) {
            row.sort(Comparator.comparingLong(slot -> Math.round(slot.preferredX)));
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
            sum[blocks] = (row.get(i).preferredX - offset[i]) * mass[blocks];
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
