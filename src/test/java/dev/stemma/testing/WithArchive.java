package dev.stemma.testing;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a fresh {@link Archive}. */
public abstract class WithArchive {
    @TempDir
    protected Path temporary;

    protected Archive archive;

    @BeforeEach
    void openArchive() {
        archive = new Archive(temporary);
    }

    @AfterEach
    void closeArchive() {
        archive.close();
    }
}
