package dev.stemma.web;

import dev.stemma.reports.Overview;
import dev.stemma.search.EntityKind;
import dev.stemma.search.NameIndex;
import dev.stemma.search.SearchPages;
import dev.stemma.web.http.Exchange;
import dev.stemma.web.http.Jobs;
import dev.stemma.web.http.Refusal;
import dev.stemma.web.http.Route;
import dev.stemma.web.page.DocumentsPage;
import dev.stemma.web.page.HomePage;
import dev.stemma.web.page.ListPage;
import dev.stemma.web.page.SearchPage;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The home page, {@code /search} and the lists under {@code /browse}. */
final class BrowseRoute implements Route {
    private static final String LISTS = "/browse";
    private static final int DEEPEST_SEARCH = 200;
    private final Site site;
    private final BackgroundAnswer<Overview> overview;
    private final BackgroundAnswer<Optional<NameIndex>> directory;

    BrowseRoute(Site site, Jobs jobs) {
        this.site = site;
        this.overview = new BackgroundAnswer<>("Counting the holdings", site.host(), jobs, Overview::of);
        this.directory = new BackgroundAnswer<>("Indexing the names", site.host(), jobs, SearchPages::index);
    }

    static boolean takes(String path) {
        return path.equals("/") || path.equals("/search") || (path + "/").startsWith(LISTS + "/");
    }

    @Override
    public void answer(Exchange exchange) throws IOException {
        exchange.allowMethods("GET", "HEAD");
        switch (exchange.path()) {
            case "/" -> home(exchange);
            case "/search" -> search(exchange);
            case LISTS -> list(exchange, "");
            default -> list(exchange, exchange.path().substring(LISTS.length() + 1));
        }
    }

    private void home(Exchange exchange) throws IOException {
        exchange.parameters().allowOnly("format", "lang");
        var unused = exchange.parameters().choice("format", List.of("html", "text"));
        if (Site.isBrowser(exchange)) {
            BackgroundAnswer.Known<Overview> known = overview.get();
            site.send(
                    exchange, 200, new HomePage(site.visit(exchange), known.value(), known.current(), known.failure()));
        } else {
            exchange.response().setHeader("Vary", "Accept, Accept-Language");
            String key = site.host().isPublished() || !site.host().hasStore() ? "published-index" : "index";
            exchange.sendText(200, Refusal.MESSAGES.text(exchange.language(), key));
        }
    }

    private void search(Exchange exchange) throws IOException {
        exchange.parameters().allowOnly("q", "page", "lang");
        String text = exchange.parameters().one("q").orElse("").isBlank()
                ? ""
                : exchange.parameters().line("q").orElse("");
        int page = exchange.parameters().page("page");
        if (page > DEEPEST_SEARCH) {
            throw new Refusal(400, "bad-parameter", "page", page, "1 … " + DEEPEST_SEARCH);
        }
        BackgroundAnswer.Known<Optional<NameIndex>> names = directory.get();
        site.answer(
                exchange,
                (visit, graphs) -> SearchPage.of(
                        visit,
                        graphs,
                        names.value().flatMap(known -> known),
                        names.current(),
                        names.failure(),
                        text,
                        page));
    }

    private void list(Exchange exchange, String name) throws IOException {
        exchange.parameters().allowOnly("page", "lang");
        int page = exchange.parameters().page("page");
        if (name.equals(ListPage.DOCUMENTS)
                && site.host().hasStore()
                && !site.host().isPublished()) {
            site.answer(
                    exchange,
                    (visit, graphs) -> DocumentsPage.of(
                            visit, graphs, site.host().service().documents(), page));
            return;
        }
        Optional<EntityKind> kind = Arrays.stream(EntityKind.values())
                .filter(each -> each.key().equals(name))
                .findFirst();
        if (kind.isEmpty() && !name.isEmpty()) {
            throw new Refusal(404, "no-route");
        }
        BackgroundAnswer.Known<Optional<NameIndex>> names = directory.get();
        site.answer(
                exchange,
                (visit, graphs) -> ListPage.of(
                        visit,
                        graphs,
                        names.value().flatMap(known -> known),
                        names.current(),
                        names.failure(),
                        kind,
                        page));
    }
}
