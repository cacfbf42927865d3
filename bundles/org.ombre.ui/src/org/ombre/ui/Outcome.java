package org.ombre.ui;

import java.io.IOException;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.OperationCanceledException;
import org.ombre.core.InputException;
import org.ombre.core.RuleException;
import org.ombre.core.Work;
import org.ombre.core.extension.Culprits;

/** Sorts the ways in which a task can end. */
final class Outcome {
    private Outcome() {}

    /** Runs the body, and returns the call that reports its end. Cancelling is thrown on. */
    static <T> Runnable of(Tasks.Body<T> body, Work work, Consumer<T> done, Consumer<RuntimeException> failed) {
        try {
            T result = body.run(work);
            return () -> done.accept(result);
        } catch (OperationCanceledException e) {
            throw e;
        } catch (InputException | RuleException e) {
            return () -> failed.accept(e);
        } catch (IOException e) {
            return () -> failed.accept(new InputException("a file cannot be read or written: " + e.getMessage(), e));
        } catch (OutOfMemoryError e) {
            return () -> failed.accept(new InputException(
                    "out of memory; choose coarser settings, or allow more with -Xmx in OMBRE_JAVA_OPTS"));
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            ILog.of(Outcome.class).error("A background task failed", e);
            String what = Culprits.pluginOf(e)
                    .map(plugin -> "the plug-in " + plugin + " failed")
                    .orElse("internal error");
            return () -> failed.accept(new InputException(what + "; the Error Log has the details: " + e, e));
        }
    }
}
