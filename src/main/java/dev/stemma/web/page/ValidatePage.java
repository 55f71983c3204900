package dev.stemma.web.page;

import java.util.List;

/** The form that sends a file to be checked. */
public record ValidatePage(Visit visit, int limitMiB) implements ToolPage {
    public List<Obligations> profiles() {
        return Obligations.all();
    }

    @Override
    public String template() {
        return "validate";
    }
}
