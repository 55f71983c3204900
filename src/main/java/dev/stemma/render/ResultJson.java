package dev.stemma.render;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.exec.RowSet;

/** The SPARQL Query Results JSON Format. Jena's own writer takes only byte streams. */
final class ResultJson {
    private ResultJson() {}

    static void write(boolean answer, Writer out) throws IOException {
        Json.object(out, json -> {
            json.name("head").beginObject().endObject();
            json.name("boolean").value(answer);
        });
    }

    static void write(RowSet rows, Writer out) throws IOException {
        Json.object(out, json -> {
            json.name("head").beginObject();
            Json.strings(json, "vars", Var.varNames(rows.getResultVars()));
            json.endObject();
            json.name("results").beginObject().name("bindings").beginArray();
            while (rows.hasNext()) {
                Binding row = rows.next();
                json.beginObject();
                for (Var variable : rows.getResultVars()) {
                    if (row.contains(variable)) {
                        writeTerm(row.get(variable), json.name(variable.getVarName()));
                    }
                }
                json.endObject();
            }
            json.endArray().endObject();
        });
    }

    private static void writeTerm(Node node, JsonWriter json) throws IOException {
        json.beginObject().name("type");
        if (node.isURI()) {
            json.value("uri").name("value").value(node.getURI());
        } else if (node.isBlank()) {
            json.value("bnode").name("value").value(node.getBlankNodeLabel());
        } else if (node.isLiteral()) {
            json.value("literal").name("value").value(node.getLiteralLexicalForm());
            if (!node.getLiteralLanguage().isEmpty()) {
                json.name("xml:lang").value(node.getLiteralLanguage());
                if (node.getLiteralBaseDirection() != null) {
                    json.name("its:dir").value(node.getLiteralBaseDirection().direction());
                }
            } else if (!node.getLiteralDatatypeURI().equals(XSDDatatype.XSDstring.getURI())) {
                json.name("datatype").value(node.getLiteralDatatypeURI());
            }
        } else {
            json.value("triple").name("value").beginObject();
            writeTerm(node.getTriple().getSubject(), json.name("subject"));
            writeTerm(node.getTriple().getPredicate(), json.name("predicate"));
            writeTerm(node.getTriple().getObject(), json.name("object"));
            json.endObject();
        }
        json.endObject();
    }
}
