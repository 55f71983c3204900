package dev.stemma.web;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** One server, on an empty store, for all tests of a class. */
abstract class WithServer {
    @TempDir
    static Path dir;

    static Served served;

    @BeforeAll
    static void serve() {
        served = Served.at(dir.resolve("store"));
    }

    @AfterAll
    static void stop() {
        served.close();
    }
}
