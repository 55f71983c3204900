package dev.stemma.sparql;

import java.util.List;
import java.util.regex.Matcher;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.TransformCopy;
import org.apache.jena.sparql.algebra.Transformer;
import org.apache.jena.sparql.algebra.op.OpGroup;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.E_StrConcat;
import org.apache.jena.sparql.expr.E_StrReplace;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprAggregator;
import org.apache.jena.sparql.expr.ExprFunctionN;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.ExprTransformCopy;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.RegexEngine;
import org.apache.jena.sparql.function.Function;
import org.apache.jena.sparql.function.FunctionEnv;
import org.apache.jena.sparql.function.FunctionFactory;
import org.apache.jena.sparql.util.Context;

/**
 * Bounds the texts that a query makes. A few calls of CONCAT or REPLACE can fill any heap within one row, and Jena
 * checks for cancellation only between rows.
 */
final class LongTexts {
    static final long MOST_CHARACTERS = Runtime.getRuntime().maxMemory() / 64;

    private LongTexts() {}

    /** Must come before Jena's optimiser, which works out calls with constant arguments. */
    static Op bounded(Op plan) {
        return Transformer.transform(
                new TransformCopy() {
                    @Override
                    public Op transform(OpGroup group, Op rows) {
                        return OpGroup.create(
                                rows,
                                group.getGroupVars(),
                                group.getAggregators().stream()
                                        .map(each -> new ExprAggregator(
                                                each.getVar(), GroupConcats.bounded(each.getAggregator())))
                                        .toList());
                    }
                },
                new ExprTransformCopy() {
                    @Override
                    public Expr transform(ExprFunctionN call, ExprList arguments) {
                        if (call instanceof E_StrConcat) {
                            return new Concat(arguments);
                        }
                        return call instanceof E_StrReplace ? new Replace(arguments) : super.transform(call, arguments);
                    }
                },
                plan);
    }

    /** For a function that is called by its IRI, such as {@code fn:concat}. */
    static FunctionFactory bounded(FunctionFactory factory) {
        return iri -> new Checked(factory.create(iri));
    }

    private static long length(NodeValue value) {
        return value.isString() || value.isLangString() ? value.getString().length() : 0;
    }

    private record Checked(Function function) implements Function {
        @Override
        public void build(String iri, ExprList arguments, Context context) {
            function.build(iri, arguments, context);
        }

        @Override
        public NodeValue exec(Binding row, ExprList arguments, String iri, FunctionEnv environment) {
            NodeValue result = function.exec(row, arguments, iri, environment);
            HeapGuard.allowText(length(result));
            return result;
        }
    }

    private static final class Concat extends E_StrConcat {
        Concat(ExprList arguments) {
            super(arguments);
        }

        @Override
        public NodeValue eval(List<NodeValue> values) {
            long total = 0;
            for (NodeValue value : values) {
                total += length(value);
            }
            HeapGuard.allowText(total);
            return super.eval(values);
        }

        @Override
        public Expr copy(ExprList arguments) {
            return new Concat(arguments);
        }
    }

    private static final class Replace extends E_StrReplace {
        Replace(ExprList arguments) {
            super(arguments.get(0), arguments.get(1), arguments.get(2), arguments.size() > 3 ? arguments.get(3) : null);
        }

        @Override
        public NodeValue eval(List<NodeValue> values) {
            HeapGuard.allowText(longestResult(values));
            return super.eval(values);
        }

        /** Matches are counted only where the worst case would be too long. */
        private static long longestResult(List<NodeValue> values) {
            long text = length(values.get(0));
            long replacement = length(values.get(2));
            if (text == 0 || replacement == 0 || (text + 1.0) * (text + 1) * replacement <= MOST_CHARACTERS) {
                return text;
            }
            long groups =
                    values.get(2).getString().chars().filter(c -> c == '$').count();
            Matcher match = RegexEngine.makePattern(
                            "REPLACE",
                            values.get(1).getString(),
                            values.size() > 3 ? values.get(3).getString() : null)
                    .matcher(values.get(0).getString());
            long total = text;
            while (total <= MOST_CHARACTERS && match.find()) {
                int longest = 0;
                for (int group = 0; group <= match.groupCount(); group++) {
                    longest = Math.max(longest, match.end(group) - match.start(group));
                }
                total += replacement + groups * longest - (match.end() - match.start());
            }
            return total;
        }

        @Override
        public Expr copy(ExprList arguments) {
            return new Replace(arguments);
        }
    }
}
