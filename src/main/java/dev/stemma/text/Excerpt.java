package dev.stemma.text;

import java.util.List;

/** The place of a finding as it stands in the file, without secrets: some lines of XML, or some cells of a row. */
public record Excerpt(boolean row, List<Piece> pieces) {
    public static final Excerpt NONE = new Excerpt(false, List.of());

    /**
     * A line or a cell.
     *
     * @param place a line's number, or a cell's name
     * @param heading a cell's header
     * @param offending true for the one that the finding names
     */
    public record Piece(String place, String heading, String text, boolean offending) {}

    /** At most so many characters, with a mark at each end that is cut. */
    public static String window(CharSequence text, int from, int length) {
        int start = Math.max(0, Math.min(from, text.length() - length));
        int end = Math.min(text.length(), start + length);
        start += start > 0 && Character.isLowSurrogate(text.charAt(start)) ? 1 : 0;
        end -= end < text.length() && Character.isLowSurrogate(text.charAt(end)) ? 1 : 0;
        return (start > 0 ? "…" : "") + text.subSequence(start, end) + (end < text.length() ? "…" : "");
    }
}
