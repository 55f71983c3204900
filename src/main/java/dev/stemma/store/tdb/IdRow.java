package dev.stemma.store.tdb;

import java.util.Arrays;
import java.util.Iterator;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBase;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.tdb2.store.NodeId;
import org.apache.jena.tdb2.store.nodetable.NodeTable;
import org.jspecify.annotations.Nullable;

/** A row with the node ids that one pattern added. A term is read from the node table only if somebody asks for it. */
final class IdRow extends BindingBase {
    private final NodeTable table;
    private final Var[] variables;
    private final NodeId[] ids;
    private @Nullable Node @Nullable [] terms;

    IdRow(Binding parent, NodeTable table, Var[] variables, NodeId[] ids) {
        super(parent);
        this.table = table;
        this.variables = variables;
        this.ids = ids;
    }

    /** Null if the row does not bind the variable. */
    static @Nullable NodeId id(Binding row, Var variable, NodeTable table) {
        Binding rest = row;
        while (rest instanceof IdRow known) {
            int place = known.place(variable);
            if (place >= 0) {
                return known.ids[place];
            }
            rest = known.parent;
        }
        Node term = rest.get(variable);
        return term == null ? null : table.getNodeIdForNode(term);
    }

    private int place(Var variable) {
        for (int i = 0; i < variables.length; i++) {
            if (variables[i].getVarName().equals(variable.getVarName())) {
                return i;
            }
        }
        return -1;
    }

    @Override
    protected @Nullable Node get1(Var variable) {
        int place = place(variable);
        if (place < 0) {
            return null;
        }
        if (terms == null) {
            terms = new Node[ids.length];
        }
        if (terms[place] == null) {
            terms[place] = table.getNodeForNodeId(ids[place]);
        }
        return terms[place];
    }

    @Override
    protected boolean contains1(Var variable) {
        return place(variable) >= 0;
    }

    @Override
    protected Iterator<Var> vars1() {
        return Arrays.asList(variables).iterator();
    }

    @Override
    protected int size1() {
        return variables.length;
    }

    @Override
    protected boolean isEmpty1() {
        return variables.length == 0;
    }

    @Override
    public Binding detach() {
        return BindingFactory.copy(this);
    }

    @Override
    protected Binding detachWithNewParent(Binding newParent) {
        return detach();
    }
}
