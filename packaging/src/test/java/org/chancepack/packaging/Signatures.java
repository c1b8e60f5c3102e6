package org.chancepack.packaging;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * Lists what a program may rely on in some libraries, one fact a line. A change that can break a program, in its
 * source or in its class files, removes a line.
 */
final class Signatures {
    private final SortedSet<String> facts = new TreeSet<>();

    private Signatures() {}

    /** Returns the facts of the packages that chancepack's modules among these jars export to everyone. */
    static SortedSet<String> of(List<Path> jars) throws IOException, ReflectiveOperationException {
        Signatures signatures = new Signatures();
        for (ModuleReference module : ModuleFinder.of(jars.toArray(Path[]::new)).findAll()) {
            for (ModuleDescriptor.Exports exports : module.descriptor().exports()) {
                if (!exports.isQualified()) signatures.addPackage(module, exports.source());
            }
        }
        return signatures.facts;
    }

    static SortedSet<String> of(Class<?> type) throws ReflectiveOperationException {
        Signatures signatures = new Signatures();
        signatures.addType(type);
        return signatures.facts;
    }

    private void addPackage(ModuleReference module, String name) throws IOException, ReflectiveOperationException {
        facts.add("module " + module.descriptor().name() + " exports " + name);
        try (ModuleReader reader = module.open()) {
            String pattern = name.replace('.', '/') + "/\\w+\\.class";
            for (String file :
                    reader.list().filter(each -> each.matches(pattern)).toList()) {
                addType(Class.forName(file.replace(".class", "").replace('/', '.')));
            }
        }
    }

    private void addType(Class<?> type) throws ReflectiveOperationException {
        if (!isVisible(type.getModifiers())) return;
        add(type, type.isInterface() ? "is an interface" : "is a class");
        if (type.getGenericSuperclass() != null) addSupertype(type, type.getGenericSuperclass());
        for (Type parent : type.getGenericInterfaces()) addSupertype(type, parent);
        if (type.isEnum()) add(type, "has the constants " + Arrays.toString(type.getEnumConstants()));
        if (type.isRecord()) {
            add(
                    type,
                    "is a record of "
                            + Arrays.stream(type.getRecordComponents())
                                    .map(RecordComponent::getName)
                                    .toList());
        }
        boolean open = !type.isSealed() && !Modifier.isFinal(type.getModifiers());
        List<String> duties = new ArrayList<>();
        for (Method method : type.getDeclaredMethods()) {
            addMember(type, method, method.toGenericString(), open);
            if (Modifier.isAbstract(method.getModifiers())) duties.add(method.getName());
        }
        duties.sort(null);
        if (open) add(type, "can be extended by implementing " + duties);
        for (Executable maker : type.getDeclaredConstructors()) addMember(type, maker, maker.toGenericString(), open);
        for (Field field : type.getFields()) {
            boolean inlined = field.getType().isPrimitive() && Modifier.isStatic(field.getModifiers());
            addMember(type, field, field.toGenericString() + (inlined ? " = " + field.get(null) : ""), open);
        }
        for (Class<?> nested : type.getDeclaredClasses()) addType(nested);
    }

    private void addSupertype(Class<?> type, Type parent) {
        if (parent instanceof Class<?> plain && (plain == Object.class || !isVisible(plain.getModifiers()))) return;
        add(type, "is a " + parent.getTypeName());
    }

    /** A member whose signature names an internal type is no API: a module outside the project cannot use it. */
    private void addMember(Class<?> type, Member member, String signature, boolean open) {
        if (!isVisible(member.getModifiers()) || member.isSynthetic() || signature.contains(".internal.")) return;
        String own = signature.replace(type.getName() + "." + member.getName(), member.getName());
        add(type, "has " + own.replaceAll(open ? "public " : "public |final |abstract |default ", ""));
    }

    private void add(Class<?> type, String fact) {
        facts.add((type.getName() + " " + fact).replace("org.chancepack.", "").replace("java.lang.", ""));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
