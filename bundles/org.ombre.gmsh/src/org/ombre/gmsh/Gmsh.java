package org.ombre.gmsh;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.OperationCanceledException;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.io.PlainText;
import org.ombre.core.io.TemporaryFolder;

/**
 * A private folder in which Gmsh runs scripts; closing it removes the folder. For one thread at a time.
 *
 * <p>Gmsh's scripts can run any command, and it takes any file that it does not recognise for a script. So a script
 * must hold nothing but the program's own text and {@link #number numbers}, and users' files enter the folder only
 * through {@link CadSolid#stage}.
 *
 * <pre>
 * try (Gmsh gmsh = new Gmsh(work)) {
 *     gmsh.run(solid.stage(gmsh) + "Mesh 3; Save \"out.msh\";");
 *     MshFile mesh = MshFile.read(gmsh.file("out.msh"), work);
 * }
 * </pre>
 */
public final class Gmsh implements AutoCloseable {
    private static final String SCRIPT = "script.geo";
    private static final int POLL_MILLISECONDS = 50;
    private static final int MOST_ERRORS = 3;

    private final Work work;
    private final GmshPreferences preferences = GmshPreferences.inForce();
    private final Path program = preferences.locate();
    private final TemporaryFolder folder;

    /** @throws InputException that says how to install Gmsh, if it is not found */
    public Gmsh(Work work) throws IOException {
        this.work = work;
        folder = new TemporaryFolder("ombre-gmsh");
    }

    /**
     * Text that changes when Gmsh does, for the key of a cache.
     *
     * @throws InputException that says how to install Gmsh, if it is not found
     */
    public static String identity() throws IOException {
        Path program = GmshPreferences.inForce().locate().toRealPath();
        return program + " " + Files.size(program) + " "
                + Files.getLastModifiedTime(program).toMillis();
    }

    /** A finite number as a script reads it. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("A script cannot hold " + value);
        }
        return Double.toString(value);
    }

    /** The file that a script calls by this name, which is made of letters, digits and dashes, with one extension. */
    public Path file(String name) {
        if (!name.matches("[\\w-]+\\.\\w+")) {
            throw new IllegalArgumentException("Not a fixed name: " + name);
        }
        return folder.path().resolve(name);
    }

    /** @throws InputException if Gmsh reports an error, crashes or runs out of time */
    public void run(String script) throws IOException {
        Optional<String> failure = attempt(script);
        if (failure.isPresent()) {
            throw new InputException(failure.get());
        }
    }

    /**
     * Runs a script whose results may be of use in spite of errors, and returns those in words.
     *
     * @throws InputException if Gmsh cannot start or runs out of time
     */
    public Optional<String> attempt(String script) throws IOException {
        work.checkCancelled();
        Files.writeString(file(SCRIPT), script + "\n");
        // One thread, because with more the mesh differs from run to run.
        ProcessBuilder command = new ProcessBuilder(
                        program.toString(), SCRIPT, "-parse_and_exit", "-nt", "1", "-v", "2")
                .directory(folder.path().toFile())
                .redirectErrorStream(true)
                .redirectOutput(file("gmsh.log").toFile());
        command.environment().put("GMSH_HOME", folder.path().toString()); // Keeps the user's own options out.
        command.environment().put("LC_ALL", "C");
        // The kernel frees large blocks so often that handing each back to the system can take most of its time in
        // glibc.
        command.environment().putIfAbsent("MALLOC_TRIM_THRESHOLD_", String.valueOf(256 << 20));
        command.environment().putIfAbsent("MALLOC_MMAP_THRESHOLD_", String.valueOf(32 << 20));
        Process process;
        try {
            process = command.start();
        } catch (IOException e) {
            throw new InputException("Gmsh cannot be started: " + e.getMessage(), e);
        }
        await(process);
        return failure(process.exitValue());
    }

    @Override
    public void close() throws IOException {
        folder.close();
    }

    private void await(Process process) throws IOException {
        Thread atExit = new Thread(() -> end(process));
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(preferences.seconds());
        try {
            Runtime.getRuntime().addShutdownHook(atExit);
            process.getOutputStream().close();
            while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
                work.checkCancelled();
                if (System.nanoTime() - deadline > 0) {
                    throw new InputException(
                            "Gmsh was stopped at its time limit of " + preferences.seconds()
                                    + " s; simplify the model, or raise the limit in OMBRE_GMSH_SECONDS or on the workbench's Gmsh preference page");
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new OperationCanceledException();
        } catch (IllegalStateException exiting) {
            throw new OperationCanceledException();
        } finally {
            end(process);
            forget(atExit);
        }
    }

    private static void forget(Thread atExit) {
        try {
            Runtime.getRuntime().removeShutdownHook(atExit);
        } catch (IllegalStateException exiting) {
            throw new OperationCanceledException(); // The hook ended Gmsh, which is no failure of the file.
        }
    }

    /** The program may be a script that starts the real one. */
    private static void end(Process process) {
        if (process.isAlive()) {
            List<ProcessHandle> children = process.descendants().toList();
            process.destroyForcibly();
            children.forEach(ProcessHandle::destroyForcibly);
            process.onExit().join();
        }
    }

    private Optional<String> failure(int exitCode) throws IOException {
        List<String> lines;
        try (InputStream in = Files.newInputStream(file("gmsh.log"))) {
            lines = new String(in.readNBytes(1 << 20), StandardCharsets.UTF_8)
                    .replaceAll("\\e\\[[\\d;]*m", "")
                    .lines()
                    .filter(line -> !line.isBlank())
                    .toList();
        }
        String errors = lines.stream()
                .takeWhile(line -> !line.contains(": ------"))
                .filter(line -> line.matches("(Error|Fatal|\\*+ ERR).*"))
                .map(line -> PlainText.line(line.replaceAll("^\\w+\\s*:|^\\*+ ERR|\\*+\\s*$", ""))
                        .strip())
                .distinct()
                .limit(MOST_ERRORS)
                .collect(Collectors.joining("; "));
        if (errors.contains("OpenCASCADE support") || errors.contains("requires OpenCASCADE")) {
            throw new InputException(
                    "this Gmsh was built without OpenCASCADE; " + Host.current().installHint());
        }
        if (exitCode != 0 && (exitCode != 1 || errors.isEmpty())) {
            String last =
                    lines.isEmpty() ? "" : "; its last words were: " + PlainText.line(lines.get(lines.size() - 1));
            return Optional.of("Gmsh crashed or ran out of memory (exit code " + exitCode + ")" + last);
        }
        return errors.isEmpty() ? Optional.empty() : Optional.of("Gmsh reports: " + errors);
    }
}
