package dev.stemma.web.page;

import dev.stemma.reports.Report;
import dev.stemma.reports.Reports;
import dev.stemma.text.Messages;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A page of the reports, the validator or the SPARQL editor, which share one message bundle. */
public interface ToolPage extends Page {
    Messages MESSAGES = new Messages("tools");

    Visit visit();

    default String text(String key, Object... arguments) {
        return MESSAGES.text(visit().language(), key, arguments);
    }

    /** The reports that this store offers, under the titles of their groups. */
    default Map<String, List<Report>> reports() {
        return Reports.offered(visit().published()).stream()
                .collect(Collectors.groupingBy(
                        report -> visit().text(Reports.groupTitle(report.group())),
                        LinkedHashMap::new,
                        Collectors.toList()));
    }
}
