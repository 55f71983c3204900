package dev.stemma.read.xml;

import dev.stemma.vocab.Vocabulary;
import java.util.Set;
import java.util.function.IntConsumer;

/**
 * Filters XML character by character, hiding passwords and keys but keeping line breaks. It does not parse, since the
 * text may be ill-formed: a secret element that is never closed hides all that follows.
 */
public final class SecretMask {
    public static final String WITHHELD = "[withheld]";

    // These DTD declarations are hidden whole: a secret may be declared there, and only referred to in its element.
    private static final Set<String> DECLARATIONS = Set.of("ENTITY", "ATTLIST");
    private static final int LONGEST_NAME = 200;

    private enum State {
        OPEN,
        AFTER_NAME,
        VALUE,
        DECLARATION,
        START_TAG,
        CONTENT
    }

    private final IntConsumer out;
    private final StringBuilder name = new StringBuilder();
    private final StringBuilder hidden = new StringBuilder();
    private State state = State.OPEN;
    private String secret = "";
    private String opening = "";
    private String sectionEnd = "";
    private char beforeName;
    private char previous;
    private char quote;
    private int depth;
    private boolean marked;

    SecretMask(IntConsumer out) {
        this.out = out;
    }

    public static String of(String text) {
        StringBuilder shown = new StringBuilder();
        SecretMask mask = new SecretMask(c -> shown.append((char) c));
        text.chars().forEach(c -> mask.accept((char) c));
        return shown.toString();
    }

    void accept(char c) {
        switch (state) {
            case OPEN -> open(c);
            case AFTER_NAME -> afterName(c);
            case VALUE, DECLARATION, START_TAG -> inTag(c);
            case CONTENT -> content(c);
        }
        previous = c;
    }

    /** The name that ends at this character, or nothing. */
    private String nameEndingAt(char c) {
        if (Character.isLetterOrDigit(c) || "_-.:".indexOf(c) >= 0) {
            if (name.isEmpty()) {
                beforeName = previous;
            } else if (name.length() == LONGEST_NAME) {
                name.deleteCharAt(0);
            }
            name.append(c);
            return "";
        }
        String ended = name.isEmpty() ? "" : name.toString();
        name.setLength(0);
        return ended;
    }

    private void open(char c) {
        String word = nameEndingAt(c);
        if (beforeName == '!' && DECLARATIONS.contains(word)) {
            state = State.DECLARATION;
            marked = false;
        } else if (beforeName != '/' && Vocabulary.get().namesSecret(word.substring(word.lastIndexOf(':') + 1))) {
            secret = word;
            // A semicolon before the name is the end of "&lt;": this is XML escaped inside text.
            opening = beforeName == ';' ? "&lt;" : "<";
            marked = false;
            depth = 1;
            state = beforeName == ';'
                    ? State.CONTENT
                    : beforeName == '<' || c == '>' ? State.START_TAG : State.AFTER_NAME;
            accept(c);
            return;
        }
        out.accept(c);
    }

    private void afterName(char c) {
        if (c == '=' || Character.isWhitespace(c)) {
            state = c == '=' ? State.VALUE : state;
            out.accept(c);
        } else {
            state = State.OPEN;
            open(c);
        }
    }

    private void inTag(char c) {
        boolean quoted = quote != 0;
        if (quoted ? c == quote : c == '"' || c == '\'') {
            quote = quoted ? 0 : c;
        }
        if (state == State.VALUE && quoted && quote == 0) {
            state = State.OPEN;
        } else if (c != '>' || quoted) {
            hide(c);
        } else if (state == State.START_TAG && previous != '/') {
            out.accept(c);
            state = State.CONTENT;
            marked = false;
        } else {
            (previous == '/' ? "/>" : ">").chars().forEach(out);
            state = State.OPEN;
        }
    }

    private void content(char c) {
        String word = nameEndingAt(c);
        if (hidden.length() > 2 * LONGEST_NAME) {
            hidden.delete(0, LONGEST_NAME - 10);
        }
        hidden.append(c);
        if (!sectionEnd.isEmpty()) {
            sectionEnd = endsWith(sectionEnd) ? "" : sectionEnd;
        } else if (endsWith("<![CDATA[") || endsWith("<!--")) {
            sectionEnd = c == '[' ? "]]>" : "-->";
        } else if (word.equals(secret) && beforeName == '<') {
            depth++;
        } else if (word.equals(secret) && endsWith(opening + "/" + secret + c) && --depth == 0) {
            (opening + "/" + secret + c).chars().forEach(out);
            state = State.OPEN;
            return;
        }
        hide(c);
    }

    private boolean endsWith(String end) {
        return hidden.indexOf(end, hidden.length() - end.length()) >= 0;
    }

    private void hide(char c) {
        if (c == '\n' || c == '\r') {
            out.accept(c);
            marked = false;
        } else if (!marked && !Character.isWhitespace(c) && c != '/') {
            WITHHELD.chars().forEach(out);
            marked = true;
        }
    }
}
