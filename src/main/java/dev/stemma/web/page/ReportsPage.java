package dev.stemma.web.page;

/** The list of reports. */
public record ReportsPage(Visit visit) implements ToolPage {
    @Override
    public String template() {
        return "reports";
    }
}
