package dev.stemma.web.page;

/** The model of one page. Its template takes it as the only parameter, and escapes all that it shows. */
public interface Page {
    /** The name of a file in {@code src/main/jte/page}, without its ending. */
    String template();

    default String html() {
        return Templates.render(this);
    }
}
