package dev.epitrend.platform.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.epitrend.platform.failure.Secrets;
import dev.epitrend.warning.Messages;
import dev.epitrend.warning.Warning;
import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Standard output for results, standard error for the rest. No control character of a user's text gets through. */
public final class Terminal implements Messages {
    private static final String ERASE_LINE = "\r\u001b[K";

    private final PrintStream out;
    private final PrintStream err;
    private final boolean outIsScreen;
    private final boolean errIsScreen;
    private boolean showingProgress;
    private @Nullable BufferedReader keyboard;

    public Terminal(OutputStream out, OutputStream err, boolean outIsScreen, boolean errIsScreen) {
        this.out = new PrintStream(out, true, UTF_8);
        this.err = new PrintStream(err, true, UTF_8);
        this.outIsScreen = outIsScreen;
        this.errIsScreen = errIsScreen;
    }

    /** Java cannot tell which of its streams is a terminal, so the launcher says. */
    public static Terminal ofProcess() {
        String screens = System.getProperty("epitrend.terminal", "");
        Terminal terminal = new Terminal(
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                screens.contains("out"),
                screens.contains("err"));
        return screens.contains("in") && terminal.outIsScreen ? terminal.withKeyboard(System.in) : terminal;
    }

    public Terminal withKeyboard(InputStream keys) {
        keyboard = new BufferedReader(new InputStreamReader(keys, UTF_8));
        return this;
    }

    public boolean canAsk() {
        return keyboard != null;
    }

    /** One of so many numbered choices, counted from 0. None if the user gives no answer. */
    public OptionalInt choose(int choices) {
        try {
            while (keyboard != null) {
                out.print("Type a number from 1 to " + choices + ", or nothing to leave it open: ");
                out.flush();
                String line = keyboard.readLine();
                if (line == null || line.isBlank()) {
                    break;
                }
                int number = line.strip().matches("\\d{1,4}") ? Integer.parseInt(line.strip()) : 0;
                if (number >= 1 && number <= choices) {
                    return OptionalInt.of(number - 1);
                }
            }
            return OptionalInt.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public boolean outIsScreen() {
        return outIsScreen;
    }

    boolean errIsScreen() {
        return errIsScreen;
    }

    /** For data and help, which are passed on as they are. */
    public PrintStream rawOut() {
        return out;
    }

    public synchronized void print(String line) {
        clearProgress();
        out.print(safe(line) + "\n");
    }

    @Override
    public synchronized void notice(String line) {
        clearProgress();
        err.print(safe(line) + "\n");
    }

    @Override
    public void warn(Warning warning) {
        warn(warning.text());
    }

    /** For trouble that is not about the data. */
    public void warn(String line) {
        notice("warning: " + line);
    }

    /** The message may have several lines. */
    public void error(String message) {
        Arrays.stream(("error: " + message).split("\n")).forEach(this::notice);
    }

    public void stackTrace(Throwable thrown) {
        StringWriter trace = new StringWriter();
        thrown.printStackTrace(new PrintWriter(trace));
        trace.toString().replace("\t", "    ").lines().forEach(this::notice);
    }

    synchronized void showProgress(String line) {
        err.print(ERASE_LINE + printable(line));
        showingProgress = true;
    }

    synchronized void clearProgress() {
        if (showingProgress) {
            err.print(ERASE_LINE);
            showingProgress = false;
        }
    }

    private static String safe(String line) {
        return printable(line.contains("://") || line.contains("jdbc:") ? Secrets.hideInUrls(line) : line);
    }

    /** Writes control characters, and those that reverse the direction of text, as escapes. */
    static String printable(String text) {
        StringBuilder shown = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069)) {
                shown.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                shown.append(c);
            }
        }
        return shown.toString();
    }
}
