package dev.stemma.web.page;

import dev.stemma.query.Graphs;
import dev.stemma.search.Card;
import java.util.List;
import java.util.function.Function;
import org.apache.jena.graph.Node;

/** One page of a list of entities. */
public record Cards(List<Card> cards, int page, boolean hasNext) {
    static final int SIZE = 50;

    /** The entities are those of the page, and one more if there is a next page. */
    static Cards of(Graphs graphs, List<Node> entities, int page) {
        return new Cards(
                Card.of(graphs, entities.subList(0, Math.min(SIZE, entities.size()))), page, entities.size() > SIZE);
    }

    static long offset(int page) {
        return (page - 1L) * SIZE;
    }

    /** Whether a column has anything to show. */
    public boolean has(Function<Card, String> column) {
        return cards.stream().map(column).anyMatch(value -> !value.isEmpty());
    }

    public static String title(Card card) {
        return card.name().isEmpty() ? card.id() : card.name();
    }

    /** Empty where it would repeat the title. */
    public static String id(Card card) {
        return card.id().equals(title(card)) ? "" : card.id();
    }

    public static String type(Card card) {
        return card.type().equals(title(card)) ? "" : card.type();
    }

    public static String tone(Card card) {
        return switch (card.outcome()) {
            case "suc" -> "good";
            case "war" -> "warning";
            default -> "bad";
        };
    }
}
