package org.tautline.editor.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;

/**
 * Says when a file's size, time or identity has changed. It polls, off the UI thread, since file systems on a network
 * send no events and may be slow to answer.
 */
public final class FileWatch {

    private static final long INTERVAL_MS = 700;

    private final Job job = Job.createSystem("Watch a model's file", monitor -> {
        poll();
    });
    private final Path file;
    private final Display display = Display.getCurrent();
    private final Runnable listener;
    private volatile String stamp = "";
    private volatile boolean stopped;

    /** Starts watching. The listener runs on the UI thread: once at first, and then after each change. */
    public FileWatch(Path file, Runnable listener) {
        this.file = file;
        this.listener = listener;
        job.schedule(INTERVAL_MS);
    }

    private void poll() {
        String now = stamp();
        if (stopped || display.isDisposed()) {
            return;
        }
        if (!now.equals(stamp)) {
            stamp = now;
            display.asyncExec(() -> {
                if (!stopped) {
                    listener.run();
                }
            });
        }
        job.schedule(INTERVAL_MS);
    }

    private String stamp() {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return attributes.size() + " " + attributes.lastModifiedTime() + " " + attributes.fileKey();
        } catch (IOException gone) {
            return "gone";
        }
    }

    /** Stops for good. */
    public void stop() {
        stopped = true;
        job.cancel();
    }
}
