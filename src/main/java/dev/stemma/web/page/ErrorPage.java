package dev.stemma.web.page;

import java.util.Set;

/** An error response as a page. */
public record ErrorPage(Visit visit, int status, String reason) implements Page {
    private static final Set<Integer> TITLED = Set.of(400, 401, 404, 410, 429, 503);

    public String title() {
        return visit.text("error." + (TITLED.contains(status) ? status : "other"));
    }

    @Override
    public String template() {
        return "error";
    }
}
