package dev.stemma.web;

import org.apache.jena.fuseki.main.cmds.FusekiMain;

/** Fuseki's own command line, with nothing of Stemma's. It prints the port that it was given. */
public final class StockFuseki {
    private StockFuseki() {}

    public static void main(String[] arguments) {
        System.out.println(FusekiMain.build("--localhost", "--port=0", "--config", arguments[0])
                .start()
                .getHttpPort());
    }
}
