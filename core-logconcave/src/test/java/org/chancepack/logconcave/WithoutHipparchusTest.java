package org.chancepack.logconcave;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Set;
import org.chancepack.special.Normal;
import org.hipparchus.analysis.differentiation.Derivative;
import org.junit.jupiter.api.Test;

/** Hipparchus is optional: the module resolves and its curves run with core-special alone. */
class WithoutHipparchusTest {
    private static final String MODULE = "org.chancepack.logconcave";

    @Test
    void curvesRunOnAModulePathWithoutIt() throws ReflectiveOperationException, URISyntaxException {
        ModuleFinder finder = ModuleFinder.of(home(RiskCurve.class), home(Normal.class));
        Configuration modules = ModuleLayer.boot().configuration().resolve(finder, ModuleFinder.of(), Set.of(MODULE));
        ClassLoader loader = ModuleLayer.boot()
                .defineModulesWithOneLoader(modules, ClassLoader.getPlatformClassLoader())
                .findLoader(MODULE);
        assertThrows(ClassNotFoundException.class, () -> loader.loadClass(Derivative.class.getName()));

        Class<?> type = loader.loadClass(RiskCurve.class.getName());
        Object curve = type.getMethod("normal", double.class, double.class).invoke(null, 203, 0.12);
        RiskCurve expected = RiskCurve.normal(203, 0.12);
        assertEquals(
                expected.loadAt(0.1), type.getMethod("loadAt", double.class).invoke(curve, 0.1));
        assertEquals(expected.convexLimit(), type.getMethod("convexLimit").invoke(curve));
    }

    private static Path home(Class<?> type) throws URISyntaxException {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    }
}
