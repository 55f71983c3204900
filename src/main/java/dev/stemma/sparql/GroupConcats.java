package dev.stemma.sparql;

import java.util.Objects;
import java.util.StringJoiner;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.aggregate.Accumulator;
import org.apache.jena.sparql.expr.aggregate.AccumulatorExpr;
import org.apache.jena.sparql.expr.aggregate.AggGroupConcat;
import org.apache.jena.sparql.expr.aggregate.AggGroupConcatDistinct;
import org.apache.jena.sparql.expr.aggregate.Aggregator;
import org.apache.jena.sparql.function.FunctionEnv;
import org.jspecify.annotations.Nullable;

/** GROUP_CONCAT within the bound of {@link LongTexts}. Jena's doubles one buffer, which can take the heap at a stroke. */
final class GroupConcats {
    private GroupConcats() {}

    /** Any other aggregate is returned as it is. */
    static Aggregator bounded(Aggregator aggregate) {
        if (aggregate instanceof AggGroupConcat all) {
            return new All(all.getExprList().get(0), all.getSeparator());
        }
        return aggregate instanceof AggGroupConcatDistinct distinct
                ? new Distinct(distinct.getExprList().get(0), distinct.getSeparator())
                : aggregate;
    }

    private static final class All extends AggGroupConcat {
        All(Expr value, @Nullable String separator) {
            super(value, separator);
        }

        @Override
        public Aggregator copy(ExprList values) {
            return new All(values.get(0), getSeparator());
        }

        @Override
        public Accumulator createAccumulator() {
            return new Joiner(getExpr(), false, getSeparator());
        }
    }

    private static final class Distinct extends AggGroupConcatDistinct {
        Distinct(Expr value, @Nullable String separator) {
            super(value, separator);
        }

        @Override
        public Aggregator copy(ExprList values) {
            return new Distinct(values.get(0), getSeparator());
        }

        @Override
        public Accumulator createAccumulator() {
            return new Joiner(getExpr(), true, getSeparator());
        }
    }

    private static final class Joiner extends AccumulatorExpr {
        private final StringJoiner text;

        Joiner(Expr value, boolean distinct, @Nullable String separator) {
            super(value, distinct);
            text = new StringJoiner(Objects.requireNonNullElse(separator, " "));
        }

        @Override
        protected void accumulate(NodeValue value, Binding row, FunctionEnv environment) {
            HeapGuard.allowText(text.add(value.asString()).length());
        }

        @Override
        protected void accumulateError(Binding row, FunctionEnv environment) {}

        @Override
        protected NodeValue getAccValue() {
            return NodeValue.makeString(text.toString());
        }
    }
}
