package dev.stemma;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** Each package, with those below it, may use only those before it. */
    private static final List<String> FLOW = List.of(
            "api",
            "text",
            "files",
            "vocab",
            "read",
            "graph",
            "check",
            "sparql",
            "store",
            "query",
            "provenance",
            "rights",
            "search",
            "reports",
            "export",
            "publish",
            "describe",
            "audit",
            "client",
            "render",
            "service",
            "web",
            "Stemma",
            "cli");

    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.stemma");

    private static String top(JavaClass type) {
        return type.getName().replaceFirst("^dev\\.stemma\\.(\\w+).*", "$1");
    }

    private static List<String> uses(Predicate<JavaClass> from, BiPredicate<JavaClass, JavaClass> to) {
        return CODE.stream()
                .filter(from)
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> to.test(use.getOriginClass(), use.getTargetClass()))
                .map(use -> use.getOriginClass().getName() + " uses "
                        + use.getTargetClass().getName())
                .distinct()
                .toList();
    }

    @Test
    void packagesDependInOneDirection() {
        assertThat(CODE.stream().map(ArchitectureTest::top).distinct().filter(name -> !name.equals("package")))
                .containsExactlyInAnyOrderElementsOf(FLOW);
        assertThat(uses(type -> true, (from, to) -> FLOW.indexOf(top(to)) > FLOW.indexOf(top(from))))
                .isEmpty();
    }

    @Test
    void theWaysInReachAStoreOnlyThroughTheService() {
        assertThat(uses(
                        type -> List.of("cli", "web").contains(top(type)),
                        (from, to) -> List.of("store", "read", "graph", "check").contains(top(to))
                                || to.getPackageName().equals("dev.stemma.query.engine")
                                || to.getPackageName().matches("org\\.apache\\.jena\\.(dboe|tdb2).*")))
                .isEmpty();
    }

    @Test
    void noTwoClassesShareAName() {
        assertThat(CODE.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }

    @Test
    void onlyOnePackageKnowsTheInternalsOfTdb2() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.stemma.store.tdb")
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
        assertThat(CODE.stream().map(JavaClass::getPackage).distinct())
                .allMatch(each -> each.isAnnotatedWith(NullMarked.class));
    }
}
