package dev.stemma.sparql;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.jena.sparql.ARQConstants;
import org.apache.jena.sparql.function.FunctionFactory;
import org.apache.jena.sparql.function.FunctionRegistry;
import org.apache.jena.sparql.pfunction.PropertyFunctionFactory;
import org.apache.jena.sparql.pfunction.PropertyFunctionRegistry;
import org.apache.jena.sparql.procedure.ProcedureFactory;
import org.apache.jena.sparql.procedure.ProcedureRegistry;
import org.apache.jena.sparql.util.Context;
import org.apache.jena.vocabulary.RDFS;
import org.apache.jena.vocabulary.XSD;
import org.jspecify.annotations.Nullable;

/** The extensions that a query may call. Jena's own registries load any class that an IRI names; these load none. */
final class AllowedFunctions {
    private static final List<String> STANDARD =
            List.of(XSD.NS, ARQConstants.fnPrefix, ARQConstants.mathPrefix, ARQConstants.fnSparql);
    private static final List<String> ARQ_FUNCTIONS =
            List.of("collation", "localname", "max", "min", "namespace", "sqrt", "strjoin", "substr");
    private static final List<String> ARQ_PROPERTIES = List.of("concat", "splitIRI", "strSplit");
    private static final List<String> LIST_PROPERTIES = List.of("index", "length", "member");

    private static final FunctionRegistry FUNCTIONS = functions();
    private static final PropertyFunctionRegistry PROPERTIES = properties();
    private static final ProcedureRegistry PROCEDURES = new ProcedureRegistry() {
        @Override
        public @Nullable ProcedureFactory get(String iri) {
            return null;
        }
    };

    private AllowedFunctions() {}

    static boolean isFunction(String iri) {
        return FUNCTIONS.isRegistered(iri);
    }

    static void install(Context context) {
        FunctionRegistry.set(context, FUNCTIONS);
        PropertyFunctionRegistry.set(context, PROPERTIES);
        ProcedureRegistry.set(context, PROCEDURES);
    }

    private static FunctionRegistry functions() {
        FunctionRegistry closed = new FunctionRegistry() {
            @Override
            public @Nullable FunctionFactory get(String iri) {
                return isRegistered(iri) ? super.get(iri) : null;
            }
        };
        FunctionRegistry jena = FunctionRegistry.createFrom(FunctionRegistry.get());
        jena.keys().forEachRemaining(iri -> {
            if (STANDARD.stream().anyMatch(iri::startsWith)) {
                closed.put(iri, LongTexts.bounded(jena.get(iri)));
            }
        });
        ARQ_FUNCTIONS.stream()
                .map(name -> ARQConstants.ARQFunctionLibraryURI + name)
                .forEach(iri -> closed.put(iri, LongTexts.bounded(jena.get(iri))));
        return closed;
    }

    private static PropertyFunctionRegistry properties() {
        PropertyFunctionRegistry jena = PropertyFunctionRegistry.createFrom(PropertyFunctionRegistry.get());
        Map<String, PropertyFunctionFactory> known = new HashMap<>();
        Stream.of(
                        ARQ_PROPERTIES.stream().map(name -> ARQConstants.ARQPropertyFunctionLibraryURI + name),
                        LIST_PROPERTIES.stream().map(name -> "http://jena.apache.org/ARQ/list#" + name),
                        Stream.of(RDFS.member.getURI()))
                .flatMap(iris -> iris)
                .forEach(iri -> known.put(iri, jena.get(iri)));
        return new PropertyFunctionRegistry() {
            @Override
            public boolean manages(String iri) {
                return known.containsKey(iri);
            }

            @Override
            public boolean isRegistered(String iri) {
                return known.containsKey(iri);
            }

            @Override
            public @Nullable PropertyFunctionFactory get(String iri) {
                return known.get(iri);
            }
        };
    }
}
