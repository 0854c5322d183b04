package org.tautline.solver.ui.launch;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.IStreamListener;
import org.eclipse.debug.core.model.IFlushableStreamMonitor;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.core.model.IStreamMonitor;
import org.eclipse.debug.core.model.IStreamsProxy;
import org.eclipse.jdt.annotation.Nullable;

/** Stands for a run among Eclipse's launches, which gives it a console with a stop button. */
final class RunProcess extends PlatformObject implements IProcess, IStreamsProxy {
    private final ILaunch launch;
    private final Log out = new Log();
    private final Log err = new Log();
    private final Map<String, String> attributes = new java.util.concurrent.ConcurrentHashMap<>();
    private volatile Runnable stopper = () -> {};
    private volatile boolean terminated;
    private volatile int exitValue;

    /** Text that is kept until the console takes it over. */
    private static final class Log implements IFlushableStreamMonitor {
        private final List<IStreamListener> listeners = new CopyOnWriteArrayList<>();
        private final StringBuilder kept = new StringBuilder();
        private boolean buffered = true;

        synchronized void line(String line) {
            String text = line + "\n";
            if (buffered) {
                kept.append(text);
            }
            listeners.forEach(listener -> listener.streamAppended(text, this));
        }

        @Override
        public void addListener(IStreamListener listener) {
            listeners.add(listener);
        }

        @Override
        public void removeListener(IStreamListener listener) {
            listeners.remove(listener);
        }

        @Override
        public synchronized String getContents() {
            return kept.toString();
        }

        @Override
        public synchronized void flushContents() {
            kept.setLength(0);
        }

        @Override
        public synchronized void setBuffered(boolean buffer) {
            buffered = buffer;
        }

        @Override
        public synchronized boolean isBuffered() {
            return buffered;
        }
    }

    RunProcess(ILaunch launch) {
        this.launch = launch;
    }

    /** Joins the launch; {@code stop} is what the stop button does. */
    void start(Runnable stop) {
        stopper = stop;
        launch.addProcess(this);
        fire(DebugEvent.CREATE);
    }

    /** Ends with the exit status that the command line would have. */
    void finish(int status) {
        exitValue = status;
        terminated = true;
        // A launch outlives its run, and must not keep the job's copy of the model alive.
        stopper = () -> {};
        fire(DebugEvent.TERMINATE);
    }

    private void fire(int kind) {
        DebugPlugin debug = DebugPlugin.getDefault();
        if (debug != null) {
            debug.fireDebugEventSet(new DebugEvent[] {new DebugEvent(this, kind)});
        }
    }

    void print(String line) {
        out.line(line);
    }

    void printError(String line) {
        err.line(line);
    }

    @Override
    public boolean canTerminate() {
        return !terminated;
    }

    @Override
    public boolean isTerminated() {
        return terminated;
    }

    @Override
    public void terminate() {
        stopper.run();
    }

    @Override
    public int getExitValue() throws DebugException {
        if (!terminated) {
            throw new DebugException(Status.error("The run has not ended."));
        }
        return exitValue;
    }

    @Override
    public String getLabel() {
        return "solver log";
    }

    @Override
    public ILaunch getLaunch() {
        return launch;
    }

    @Override
    public IStreamsProxy getStreamsProxy() {
        return this;
    }

    @Override
    public void setAttribute(String key, @Nullable String value) {
        attributes.compute(key, (unused, old) -> value);
    }

    @Override
    public @Nullable String getAttribute(String key) {
        return attributes.get(key);
    }

    @Override
    public IStreamMonitor getOutputStreamMonitor() {
        return out;
    }

    @Override
    public IStreamMonitor getErrorStreamMonitor() {
        return err;
    }

    @Override
    public void write(String input) {
        // The solver reads nothing.
    }
}
