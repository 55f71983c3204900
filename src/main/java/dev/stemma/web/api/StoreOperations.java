package dev.stemma.web.api;

import static dev.stemma.web.api.Operation.Need.OWNER;
import static dev.stemma.web.api.Operation.Need.TOKEN;

import dev.stemma.api.AuditException;
import dev.stemma.api.AuditReport;
import dev.stemma.api.AuditRequest;
import dev.stemma.api.Change;
import dev.stemma.api.DescribeRequest;
import dev.stemma.api.DescribeRequest.CrawlFact;
import dev.stemma.api.Document;
import dev.stemma.api.EventRequest;
import dev.stemma.api.Progress;
import dev.stemma.audit.AuditWords;
import dev.stemma.render.AuditFormat;
import dev.stemma.render.DocumentFormat;
import dev.stemma.render.OutcomeJson;
import dev.stemma.render.VerificationFormat;
import dev.stemma.rights.Rights;
import dev.stemma.service.Service;
import dev.stemma.web.http.Parameters;
import dev.stemma.web.http.Refusal;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The operations on a store's catalogue, and those that change or look after the store. */
final class StoreOperations {
    private static final String CRAWL_FACTS =
            Stream.of(CrawlFact.values()).map(CrawlFact::key).collect(Collectors.joining(" "));

    static final List<Operation> ALL = List.of(
            new Operation("GET", "documents", TOKEN, "after limit", StoreOperations::documents),
            new Operation(
                    "POST",
                    "documents",
                    TOKEN,
                    Operation.OWN,
                    call -> call.api().importing().answer(call.exchange())),
            new Operation("DELETE", "documents/*", TOKEN, "reason", StoreOperations::withdraw),
            new Operation("GET", "changes", TOKEN, "since limit", StoreOperations::changes),
            new Operation(
                    "POST",
                    "events",
                    TOKEN,
                    "type time detail outcome notes agents agentType objects sources results reason",
                    StoreOperations::record),
            new Operation("POST", "verify", TOKEN, "", StoreOperations::verify),
            new Operation("POST", "describe", OWNER, "paths profile reason " + CRAWL_FACTS, StoreOperations::describe),
            new Operation("POST", "audit", OWNER, "root map olderThan timeBudget reason", StoreOperations::audit),
            new Operation("POST", "publish", OWNER, "to base on policy", StoreOperations::publish),
            new Operation("POST", "backup", OWNER, "to", StoreOperations::backup),
            new Operation("POST", "rebuild", OWNER, "", StoreOperations::rebuild));

    private StoreOperations() {}

    private static void documents(Call call) throws IOException {
        String after = call.optional("after");
        int limit = call.limit();
        List<Document> all = call.ask(Service::documents);
        int from =
                after == null ? 0 : all.stream().map(Document::sha256).toList().indexOf(after) + 1;
        if (after != null && from == 0) {
            throw new Refusal(404, "no-document");
        }
        List<Document> page = all.subList(from, Math.min(all.size(), from + limit));
        call.linkNext("after", from + limit < all.size() ? page.get(limit - 1).sha256() : null);
        call.send(200, out -> DocumentFormat.JSON.write(page, call.language(), out));
    }

    private static void withdraw(Call call) {
        // A path would be looked for in the server's working folder, and a short digest is too easily wrong.
        if (!call.name().matches("[0-9a-fA-F]{64}")) {
            throw new Refusal(404, "no-document");
        }
        call.perform(service -> {
            Document document = service.withdraw(call.name(), call.by());
            call.json(200, json -> DocumentFormat.writeJson(document, json));
        });
    }

    private static void changes(Call call) throws IOException {
        String written = call.parameters().one("since").orElse("0");
        Optional<Instant> time = written.matches("[0-9]{1,18}")
                ? Optional.empty()
                : call.parameters().time("since");
        int limit = call.limit();
        long since = time.isPresent() ? call.ask(service -> before(time.get(), service)) : Long.parseLong(written);
        List<Change> more = call.ask(service -> service.changes(since, limit + 1));
        List<Change> page = more.subList(0, Math.min(limit, more.size()));
        long last = since + page.size();
        call.linkNext("since", more.size() > limit ? String.valueOf(last) : null);
        call.send(200, out -> OutcomeJson.changes(page, last, out));
    }

    /** How many lines stand before the first one of this time or later. */
    private static long before(Instant time, Service service) {
        return service.changes(0, Integer.MAX_VALUE).stream()
                .takeWhile(change -> change.time().isBefore(time))
                .count();
    }

    private static void record(Call call) {
        Parameters given = call.parameters();
        EventRequest event = EventRequest.of(call.required("type"))
                .withTime(call.optional("time"))
                .withDetail(call.optional("detail"))
                .withOutcome(call.optional("outcome"))
                .withNotes(given.all("notes"))
                .withAgents(given.all("agents"))
                .withAgentType(call.optional("agentType"))
                .withObjects(given.all("objects"))
                .withSources(given.all("sources"))
                .withResults(given.all("results"));
        call.perform(service ->
                call.json(201, OutcomeJson.of(service.record(event, call.options(), call.by()), call.language())));
    }

    private static void verify(Call call) {
        call.perform(service -> call.send(
                200, out -> VerificationFormat.JSON.write(service.verify(Progress.NONE), call.language(), out)));
    }

    private static void describe(Call call) {
        Map<CrawlFact, List<String>> crawl = new EnumMap<>(CrawlFact.class);
        Stream.of(CrawlFact.values())
                .forEach(fact -> crawl.put(fact, call.parameters().all(fact.key())));
        List<Path> paths = call.parameters().all("paths").stream()
                .map(path -> path("paths", path))
                .toList();
        if (paths.isEmpty()) {
            throw new Refusal(400, "missing-parameter", "paths");
        }
        DescribeRequest usual = DescribeRequest.of(paths).withCrawl(crawl);
        DescribeRequest request =
                call.parameters().one("profile").map(usual::withProfile).orElse(usual);
        call.perform(service ->
                call.json(200, OutcomeJson.of(service.describe(request, call.options(), call.by()), call.language())));
    }

    private static void audit(Call call) {
        AuditRequest request = AuditRequest.of(path(call, "root"))
                .withMappings(AuditWords.mappings(call.parameters().all("map")))
                .withOlderThan(AuditWords.duration("olderThan", call.optional("olderThan")))
                .withBudget(AuditWords.duration("timeBudget", call.optional("timeBudget")));
        call.perform(service -> {
            try {
                AuditReport report = service.audit(request, Progress.NONE, call.by());
                call.json(200, json -> AuditFormat.writeJson(report, call.language(), json));
            } catch (AuditException e) {
                // Damage that was found must be told, even if it could not be recorded.
                ProblemDetails.send(call.exchange(), e, json -> {
                    json.name("audit").beginObject();
                    AuditFormat.writeJson(e.report(), call.language(), json);
                    json.endObject();
                });
            }
        });
    }

    private static void publish(Call call) {
        Path to = path(call, "to");
        Path policy = call.optional("policy") == null ? null : path(call, "policy");
        call.perform(service -> call.json(
                200,
                OutcomeJson.of(
                        service.publish(to, call.optional("base"), Rights.day(call.optional("on")), policy),
                        call.language())));
    }

    private static void backup(Call call) {
        Path to = path(call, "to");
        call.perform(service -> call.json(200, OutcomeJson.of(service.backup(to, Progress.NONE))));
    }

    private static void rebuild(Call call) {
        call.perform(service -> {
            service.rebuild(Progress.NONE);
            call.json(200, json -> json.name("rebuilt").value(true));
        });
    }

    private static Path path(Call call, String parameter) {
        return path(parameter, call.required(parameter));
    }

    /** A client cannot know the server's working folder. */
    private static Path path(String parameter, String written) {
        try {
            if (Path.of(written).isAbsolute()) {
                return Path.of(written);
            }
            throw new Refusal(400, "bad-path", parameter, Parameters.shown(written));
        } catch (InvalidPathException e) {
            throw new Refusal(400, "bad-path", parameter, Parameters.shown(written));
        }
    }
}
