package org.ombre.cli.internal;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.OperationCanceledException;
import org.ombre.cli.Console;
import org.ombre.cli.OmbreCommand;
import org.ombre.core.InputException;
import org.ombre.core.RuleException;
import org.ombre.core.io.FileErrors;
import org.ombre.core.io.FilePaths;
import org.ombre.core.io.TemporaryFolder;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.namespace.BundleNamespace;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;
import picocli.CommandLine.Parameters;

/** {@code ombre script}. */
public final class ScriptCommand extends OmbreCommand {
    @Parameters(
            index = "0",
            paramLabel = "FILE.java",
            description = "A class of that name, in no package, with a main method.")
    Path file = UNSET;

    @Parameters(
            index = "1..*",
            paramLabel = "ARGUMENT",
            description = "For its main method. Put -- before any that starts with a hyphen.")
    List<String> arguments = new ArrayList<>();

    @Override
    public int run(Console console) {
        FileErrors.requireContent(file);
        try (TemporaryFolder classes = new TemporaryFolder("ombre-script");
                URLClassLoader loader = new URLClassLoader(
                        new URL[] {classes.path().toUri().toURL()}, getClass().getClassLoader())) {
            compile(classes.path());
            Method main = loader.loadClass(FilePaths.stem(file)).getMethod("main", String[].class);
            if (!Modifier.isStatic(main.getModifiers())) {
                throw new NoSuchMethodException("main is not static");
            }
            main.setAccessible(true);
            main.invoke(null, (Object) arguments.toArray(String[]::new));
            return DONE;

        } catch (InvocationTargetException | ExceptionInInitializerError e) {
            throw failure(e.getCause());
        } catch (ReflectiveOperationException | NoClassDefFoundError e) {
            throw new InputException(
                    file + ": needs a class " + FilePaths.stem(file)
                            + ", in no package, with a public static main method",
                    e);
        } catch (IOException e) {
            throw FileErrors.reading(file, e);
        }
    }

    private void compile(Path classes) {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new InputException("scripts need a JDK, and this Java has no compiler; set JAVA_HOME to one");
        }
        if (!FilePaths.extension(file).equals("java")) {
            throw new InputException(file + ": a script's name must end in .java");
        }
        Set<String> classPath = new LinkedHashSet<>();
        addRequired(FrameworkUtil.getBundle(getClass()).adapt(BundleWiring.class), classPath);
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        if (compiler.run(
                        null,
                        messages,
                        messages,
                        "-proc:none",
                        "-nowarn",
                        "-encoding",
                        "UTF-8",
                        "-d",
                        classes.toString(),
                        "-cp",
                        String.join(File.pathSeparator, classPath),
                        file.toAbsolutePath().toString())
                != 0) {
            throw new InputException(messages.toString(StandardCharsets.UTF_8));
        }
    }

    private static void addRequired(BundleWiring wiring, Set<String> classPath) {
        for (BundleWire wire : wiring.getRequiredWires(BundleNamespace.BUNDLE_NAMESPACE)) {
            File location = FileLocator.getBundleFileLocation(
                            wire.getProviderWiring().getBundle())
                    .orElseThrow();
            if (classPath.add(location.getPath())) {
                addRequired(wire.getProviderWiring(), classPath);
            }
        }
    }

    private RuntimeException failure(Throwable cause) {
        if (cause instanceof InputException
                || cause instanceof RuleException
                || cause instanceof OperationCanceledException) {
            return (RuntimeException) cause;
        }
        String line = Arrays.stream(cause.getStackTrace())
                .filter(frame -> file.getFileName().toString().equals(frame.getFileName()))
                .findFirst()
                .map(frame -> ", line " + frame.getLineNumber())
                .orElse("");
        return new InputException(file + line + ": " + cause, cause);
    }
}
