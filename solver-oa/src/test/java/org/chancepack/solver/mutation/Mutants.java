package org.chancepack.solver.mutation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.pitest.bytecode.analysis.ClassTree;
import org.pitest.classinfo.ClassByteArraySource;
import org.pitest.classpath.ClassloaderByteArraySource;
import org.pitest.classpath.CodeSource;
import org.pitest.mutationtest.build.MutationInterceptor;
import org.pitest.mutationtest.config.PluginServices;
import org.pitest.mutationtest.config.ReportOptions;
import org.pitest.mutationtest.config.SettingsFactory;
import org.pitest.mutationtest.engine.Mutater;
import org.pitest.mutationtest.engine.MutationDetails;
import org.pitest.mutationtest.engine.gregor.GregorMutater;
import org.pitest.mutationtest.engine.gregor.config.Mutator;

/** The mutants that PIT makes of a folder of classes, with its default operators and filters. */
final class Mutants {
    /** By class, and then by line. A mutant's number is its place here. */
    final List<MutationDetails> all = new ArrayList<>();

    private final Path classes;
    private final Mutater mutater;

    Mutants(Path classes) {
        this.classes = classes;
        ClassByteArraySource bytes = ClassloaderByteArraySource.fromContext();
        mutater = new GregorMutater(bytes, method -> true, Mutator.newDefaults());
        ReportOptions options = new ReportOptions();
        options.setClassPathElements(List.of(classes.toString()));
        options.setTargetClasses(List.of("org.chancepack.*"));
        options.setReportDir(classes.getParent().toString());
        SettingsFactory settings = new SettingsFactory(options, PluginServices.makeForContextLoader());
        CodeSource code = settings.createCodeSource(options.getMutationClassPaths());
        MutationInterceptor filters = settings.getInterceptor().createInterceptor(options, null, bytes, null, code);
        filters.initialise(code);
        for (ClassTree tree : code.codeTrees().toList()) {
            filters.begin(tree);
            all.addAll(filters.intercept(mutater.findMutations(tree.name()), mutater));
            filters.end();
        }
        all.sort(Comparator.comparing(MutationDetails::getClassName)
                .thenComparingInt(MutationDetails::getLineNumber)
                .thenComparing(MutationDetails::getId));
    }

    byte[] original(String className) throws IOException {
        return Files.readAllBytes(classes.resolve(className.replace('.', '/') + ".class"));
    }

    byte[] mutated(MutationDetails mutant) {
        return mutater.getMutation(mutant.getId()).getBytes();
    }
}
