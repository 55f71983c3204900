package dev.stemma.sparql;

import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.op.Op1;
import org.apache.jena.sparql.algebra.op.Op2;
import org.apache.jena.sparql.algebra.op.OpDistinct;
import org.apache.jena.sparql.algebra.op.OpGroup;
import org.apache.jena.sparql.algebra.op.OpJoin;
import org.apache.jena.sparql.algebra.op.OpLeftJoin;
import org.apache.jena.sparql.algebra.op.OpMinus;
import org.apache.jena.sparql.algebra.op.OpN;
import org.apache.jena.sparql.algebra.op.OpOrder;
import org.apache.jena.sparql.expr.ExprAggregator;

/** Tells a plan that keeps rows in memory from one that only passes them on. */
final class PlanMemory {
    private PlanMemory() {}

    static boolean keepsRows(Op plan) {
        return plan instanceof OpOrder
                || plan instanceof OpDistinct
                || plan instanceof OpJoin
                || plan instanceof OpLeftJoin
                || plan instanceof OpMinus
                || (plan instanceof OpGroup group
                        && (!group.getGroupVars().isEmpty()
                                || group.getAggregators().stream().anyMatch(PlanMemory::keepsValues)))
                || (plan instanceof Op1 one && keepsRows(one.getSubOp()))
                || (plan instanceof Op2 two && (keepsRows(two.getLeft()) || keepsRows(two.getRight())))
                || (plan instanceof OpN many && many.getElements().stream().anyMatch(PlanMemory::keepsRows));
    }

    // Jena has one class for each aggregate with DISTINCT, and no common type for them.
    private static boolean keepsValues(ExprAggregator aggregate) {
        return aggregate.getAggregator().getClass().getName().matches(".*(Distinct|Concat|Median|Mode).*");
    }
}
