package dev.stemma.web.api;

import static dev.stemma.web.api.Operation.Need.GRAPH;

import com.google.gson.stream.JsonWriter;
import dev.stemma.api.AmbiguousException;
import dev.stemma.api.ExportLoss;
import dev.stemma.api.Language;
import dev.stemma.api.NotFoundException;
import dev.stemma.api.RefusedException;
import dev.stemma.api.SearchResult;
import dev.stemma.api.Verdict;
import dev.stemma.render.Json;
import dev.stemma.render.OutcomeJson;
import dev.stemma.render.ReportList;
import dev.stemma.render.ResultFormat;
import dev.stemma.render.SearchFormat;
import dev.stemma.render.VerdictFormat;
import dev.stemma.render.story.StoryFormat;
import dev.stemma.reports.Report;
import dev.stemma.reports.Reports;
import dev.stemma.rights.Rights;
import dev.stemma.service.FailureKind;
import dev.stemma.service.Service;
import dev.stemma.web.http.Parameters;
import dev.stemma.web.http.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.io.function.Uncheck;
import org.apache.jena.shared.PrefixMapping;
import org.apache.jena.sparql.exec.RowSet;

/** The operations that change nothing and need no catalogue. A published store and an outside engine answer them too. */
final class GraphOperations {
    private static final int MOST_OBJECTS = 1000;

    static final List<Operation> ALL = List.of(
            new Operation("GET", "openapi.json", GRAPH, "", GraphOperations::description),
            new Operation("GET", "provenance", GRAPH, "id", GraphOperations::provenance),
            new Operation("GET", "may", GRAPH, "act id on", GraphOperations::may),
            new Operation("POST", "may", GRAPH, "act ids on", call -> mayEach(call, "ids")),
            new Operation("GET", "search", GRAPH, "q after limit", GraphOperations::search),
            new Operation("GET", "reports", GRAPH, "", GraphOperations::reports),
            new Operation("GET", "reports/*", GRAPH, Operation.OWN, GraphOperations::report),
            new Operation("GET", "export", GRAPH, "as id", GraphOperations::export),
            new Operation("GET", "export-losses", GRAPH, "as id", GraphOperations::losses),
            new Operation(
                    "POST",
                    "validate",
                    GRAPH,
                    Operation.OWN,
                    call -> call.api().validating().answer(call.exchange())));

    private GraphOperations() {}

    private static void description(Call call) throws IOException {
        try (InputStream in = Objects.requireNonNull(ApiRoute.class.getResourceAsStream("openapi.json"))) {
            call.exchange().send(200, Call.JSON, in.readAllBytes());
        }
    }

    private static void provenance(Call call) throws IOException {
        String id = call.required("id");
        Language language = call.language();
        call.stream(Call.JSON, (service, out) -> StoryFormat.JSON.write(service.provenance(id), language, true, out));
    }

    private static void may(Call call) throws IOException {
        if (call.parameters().all("id").size() > 1) {
            mayEach(call, "id");
            return;
        }
        String act = call.required("act");
        String id = call.required("id");
        LocalDate day = Rights.day(call.optional("on"));
        Language language = call.language();
        call.stream(Call.JSON, (service, out) -> VerdictFormat.JSON.write(service.may(act, id, day), language, out));
    }

    private static void mayEach(Call call, String parameter) throws IOException {
        String act = call.required("act");
        Rights.checkAct(act);
        LocalDate day = Rights.day(call.optional("on"));
        Language language = call.language();
        List<String> ids = call.parameters().all(parameter);
        if (!call.parameters().others().contains(parameter)) {
            throw new Refusal(400, "missing-parameter", parameter);
        }
        if (ids.size() > MOST_OBJECTS) {
            throw new Refusal(400, "too-many-ids", MOST_OBJECTS);
        }
        call.stream(
                Call.JSON,
                (service, out) -> service.consistently(() -> Uncheck.get(() -> {
                    Json.object(
                            out,
                            json -> Json.objects(
                                    json, "results", ids, id -> verdict(service, act, id, day, language, json)));
                    return out;
                })));
    }

    /** One wrong ID does not cost the others their answers, and is never allowed. */
    private static void verdict(
            Service service, String act, String id, LocalDate day, Language language, JsonWriter json)
            throws IOException {
        json.name("asked").value(id);
        try {
            VerdictFormat.writeJson(service.may(act, id, day), language, json);
        } catch (NotFoundException | AmbiguousException | RefusedException e) {
            json.name("decision").value(Verdict.Decision.UNDETERMINED.key());
            json.name("problem").beginObject();
            new ProblemDetails(FailureKind.of(e).status(), e.message(language)).write(json);
            json.endObject();
        }
    }

    private static void search(Call call) throws IOException {
        String words = call.parameters().line("q").orElseGet(() -> call.required("q"));
        String after = call.optional("after");
        int limit = call.limit();
        SearchResult found = call.ask(service -> service.search(words, after, limit));
        call.linkNext("after", found.next());
        call.send(200, out -> SearchFormat.JSON.write(found, call.language(), out));
    }

    private static void reports(Call call) throws IOException {
        rows(call, ReportList.rows(Reports.offered(call.api().host().isPublished()), call.language()));
    }

    private static void report(Call call) throws IOException {
        Report report = Reports.named(call.name());
        Parameters given = call.parameters();
        Map<String, String> values = new LinkedHashMap<>();
        given.others("after", "limit", "lang")
                .forEach(name -> values.put(name, given.one(name).orElseThrow()));
        String after = call.optional("after");
        int limit = call.limit();
        ReportSlice page =
                call.ask(service -> service.report(report, values, rows -> ReportSlice.of(rows, after, limit)));
        call.linkNext("after", page.next());
        rows(call, page.rowSet());
    }

    private static void rows(Call call, RowSet rows) throws IOException {
        call.send(200, out -> ResultFormat.JSON.write(rows, PrefixMapping.Factory.create(), call.language(), out));
    }

    private static void export(Call call) throws IOException {
        String form = call.required("as");
        List<String> ids = call.parameters().all("id");
        String type = Map.of("nquads", "application/n-quads", "premis3-rdf", "text/turtle")
                .getOrDefault(form, "application/xml");
        List<ExportLoss> losses = new ArrayList<>();
        // An extension block could hold markup that a browser would run.
        call.exchange().response().setHeader("Content-Disposition", "attachment");
        call.stream(type, (service, out) -> losses.addAll(service.export(form, ids, out)));
        call.exchange().response().setIntHeader("Stemma-Losses", losses.size());
    }

    private static void losses(Call call) throws IOException {
        String form = call.required("as");
        List<String> ids = call.parameters().all("id");
        Language language = call.language();
        call.stream(
                Call.JSON,
                (service, out) -> OutcomeJson.losses(service.export(form, ids, Writer.nullWriter()), language, out));
    }
}
