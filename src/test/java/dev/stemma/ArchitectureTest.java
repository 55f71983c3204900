package dev.stemma;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** Each package may use only those before it. The empty name is that of the facade. */
    private static final List<String> FLOW = Stream.of(
                    ".api",
                    ".text",
                    ".vocab",
                    ".read",
                    ".graph",
                    ".check",
                    ".tdb",
                    ".sparql",
                    ".store",
                    ".answer",
                    ".publish",
                    ".export",
                    ".render",
                    ".page",
                    ".remote",
                    ".endpoint",
                    ".content",
                    ".capture",
                    ".audit",
                    ".web",
                    "",
                    ".cli")
            .map(name -> "dev.stemma" + name)
            .toList();

    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.stemma");

    @Test
    void packagesDependInOneDirection() {
        assertThat(CODE.stream().map(JavaClass::getPackageName).distinct()).containsExactlyInAnyOrderElementsOf(FLOW);
        for (int i = 0; i < FLOW.size() - 1; i++) {
            noClasses()
                    .that()
                    .resideInAPackage(FLOW.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(FLOW.subList(i + 1, FLOW.size()).toArray(String[]::new))
                    .check(CODE);
        }
    }

    @Test
    void onlyOnePackageKnowsTheInternalsOfTdb2() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.stemma.tdb")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.apache.jena.dboe..",
                        "org.apache.jena.tdb2.store..",
                        "org.apache.jena.tdb2.sys..",
                        "org.apache.jena.tdb2.solver..",
                        "org.apache.jena.tdb2.lib..")
                .check(CODE);
    }

    /** The profile that builds the job puts Spark on the compiler's class path for all packages. */
    @Test
    void nothingKnowsSparkOrItsJob() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("dev.stemma.spark..", "org.apache.spark..", "org.apache.hadoop..", "scala..")
                .check(CODE);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(FLOW).allMatch(name -> CODE.getPackage(name).isAnnotatedWith(NullMarked.class));
    }
}
