package org.notchwork;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.notchwork.dsp.jit.OutOfLine;

class ArchitectureTest {
  private static final URL CLASSES =
      Piece.class.getProtectionDomain().getCodeSource().getLocation();
  private static final JavaClasses SOURCE = new ClassFileImporter().importUrl(CLASSES);

  @ParameterizedTest
  @CsvSource({
    "dsp, ''",
    "audio, ''",
    "effect, dsp",
    "effect.scale, ''",
    "analysis, audio dsp",
    "lang.source, ''",
    "lang.score, lang.source",
    "lang.orchestra, lang.source",
    "format, lang.source",
    "unit, lang",
    "toolkit, lang format unit audio",
    "opcode, lang format unit toolkit dsp audio",
    "engine, lang format.midifile unit toolkit",
    "engine.context, lang unit",
    "engine.instance, lang unit engine.context",
    "engine.udo, lang unit engine.instance",
    "engine.schedule, lang unit toolkit engine.context engine.instance",
    "engine.midi, lang format unit toolkit engine.context engine.instance engine.schedule",
    "engine.parallel, unit engine.instance engine.schedule",
    "engine.plan, lang unit toolkit engine.instance",
    "engine.strip, lang unit toolkit engine.instance engine.udo engine.plan",
    "engine.codegen, lang unit engine.instance engine.udo engine.plan engine.strip",
    "render.device, ''",
    "render.options, lang.source audio",
    "render.frontend, lang format render.options unit toolkit engine",
    "cli.report, analysis audio effect"
  })
  void dataFlowsOneWay(String name, String others) {
    String allowed = ("dsp.jit " + name + " " + others).strip().replace(' ', '|');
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
    slices().matching("org.notchwork.audio.(*)").should().beFreeOfCycles().check(SOURCE);
    for (String parent : List.of("lang", "engine", "toolkit")) {
      slices()
          .matching("org.notchwork." + parent + ".(**)")
          .should()
          .beFreeOfCycles()
          .check(SOURCE);
    }
  }

  @Test
  void noFamilyImportsAnother() {
    slices()
        .matching("org.notchwork.opcode.(*)..")
        .should()
        .notDependOnEachOther()
        .ignoreDependency(resideInAPackage("..catalog"), alwaysTrue())
        .check(SOURCE);
  }

  @Test
  void onlyTheParallelPackageOfTheEngineHasThreads() {
    noClasses()
        .that()
        .resideInAnyPackage("..unit..", "..toolkit..", "..opcode..", "..engine..")
        .and()
        .resideOutsideOfPackage("..parallel")
        .should()
        .dependOnClassesThat()
        .areAssignableTo(Thread.class)
        .check(SOURCE);
  }

  /**
   * A knot is a set of source files, each of which depends on every other, directly or not. The
   * judge is jdeps, since ArchUnit misses the use of a constant that the compiler has inlined.
   */
  @Test
  void noKnotIsLargerThanTwelve() throws URISyntaxException {
    StringWriter listing = new StringWriter();
    PrintWriter out = new PrintWriter(listing);
    String[] arguments = {"-v", "-filter:none", Path.of(CLASSES.toURI()).resolve("org").toString()};
    assertThat(ToolProvider.findFirst("jdeps").orElseThrow().run(out, out, arguments)).isZero();
    Map<String, Set<String>> uses = new TreeMap<>();
    Matcher use = Pattern.compile("(?m)^ +([\\w.]+)\\S* +-> ([\\w.]+)").matcher(listing.toString());
    while (use.find()) {
      uses.computeIfAbsent(use.group(1), file -> new HashSet<>()).add(use.group(2));
    }
    assertThat(uses.get("org.notchwork.effect.Control"))
        .contains("org.notchwork.effect.scale.Numbers");
    Map<String, Set<String>> reached = new HashMap<>();
    uses.keySet().forEach(file -> reached.put(file, reachedFrom(file, uses)));
    for (String file : uses.keySet()) {
      assertThat(reached.get(file).stream().filter(other -> reached.get(other).contains(file)))
          .hasSizeLessThanOrEqualTo(file.startsWith("org.notchwork.effect.") ? 4 : 12);
    }
  }

  private static Set<String> reachedFrom(String file, Map<String, Set<String>> uses) {
    Set<String> reached = new TreeSet<>();
    List<String> open = new ArrayList<>(List.of(file));
    while (!open.isEmpty()) {
      String next = open.remove(open.size() - 1);
      if (uses.containsKey(next) && reached.add(next)) {
        open.addAll(uses.get(next));
      }
    }
    return reached;
  }

  @Test
  void noFolderOutsideTheOpcodesHasMoreThanTwentyFourFiles() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      assertThat(
              files
                  .filter(Files::isRegularFile)
                  .collect(Collectors.groupingBy(Path::getParent, Collectors.counting())))
          .allSatisfy(
              (folder, count) ->
                  assertThat(folder.getParent().endsWith("opcode") || count <= 24)
                      .as("%s has %d files", folder, count)
                      .isTrue());
    }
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
  void theLaunchersFlagsFollowFromTheMarks() throws IOException {
    String flag = "-XX:CompileCommand=dontinline,";
    List<String> marked =
        SOURCE.stream()
            .flatMap(type -> type.getMethods().stream())
            .filter(method -> method.isAnnotatedWith(OutOfLine.class))
            .map(method -> flag + method.getOwner().getName() + "::" + method.getName())
            .distinct()
            .sorted()
            .toList();
    assertThat(Files.readAllLines(Path.of("src/dist/lib/jvm.options")))
        .filteredOn(line -> line.startsWith(flag + "org."))
        .as("put these in jvm.options:%n%s%n", String.join("\n", marked))
        .isEqualTo(marked);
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

  /**
   * The promise of docs/trust.md. The commands that are left out do these things for their user.
   */
  @Test
  void noRenderOpensASocketOrRunsAProgram() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..cli.knobs")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.(net|nio\\.channels)\\..*(Socket|Datagram|URLConnection|Http).*")
        .check(SOURCE);
    noClasses()
        .that()
        .resideOutsideOfPackages("..cli.crosscheck", "..cli.knobs", "..cli.resident")
        .should()
        .dependOnClassesThat()
        .areAssignableTo(Process.class)
        .orShould()
        .dependOnClassesThat()
        .areAssignableTo(ProcessBuilder.class)
        .check(SOURCE);
  }
}
