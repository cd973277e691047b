package org.notchwork;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .importUrl(Piece.class.getProtectionDomain().getCodeSource().getLocation());

  @ParameterizedTest
  @CsvSource({
    "dsp, ''",
    "audio, ''",
    "source, ''",
    "effect, dsp",
    "analysis, audio dsp",
    "score, source",
    "orchestra, source",
    "options, source audio",
    "engine, source orchestra score",
    "codegen, source orchestra engine",
    "opcode, source orchestra score engine dsp audio",
    "report, analysis audio effect"
  })
  void dataFlowsOneWay(String name, String others) {
    String allowed = (name + " " + others).strip().replace(' ', '|');
    classes()
        .that()
        .resideInAPackage("org.notchwork." + name + "..")
        .should()
        .onlyDependOnClassesThat()
        .haveNameMatching("(?!org\\.notchwork).*|org\\.notchwork\\.(" + allowed + ")\\..*")
        .check(SOURCE);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.notchwork.(*)..").should().beFreeOfCycles().check(SOURCE);
  }

  @Test
  void theKernelsAndEffectsNeedOnlyTheJdk() {
    classes()
        .that()
        .resideInAnyPackage("..dsp..", "..effect..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("org.notchwork..", "java..", "javax.sound..", "org.jspecify..")
        .check(SOURCE);
  }

  @Test
  void onlyTheCommandLinePrintsOrExits() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..cli..")
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(SOURCE);
  }

  @Test
  void noStaticFieldChanges() {
    fields()
        .that()
        .areStatic()
        .and()
        .areDeclaredInClassesThat()
        .resideOutsideOfPackage("..grammar")
        .should()
        .beFinal()
        .check(SOURCE);
  }
}
