package dev.stemma.web.page;

import dev.stemma.vocab.ApplicationProfile;
import java.util.List;

/** The form that sends a file to be checked. */
public record ValidatePage(Visit visit, int limitMiB) implements ToolPage {
    public List<ApplicationProfile> profiles() {
        return ApplicationProfile.all();
    }

    @Override
    public String template() {
        return "validate";
    }
}
