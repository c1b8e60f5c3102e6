package org.chancepack.cli.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** One tab of headless Chromium, driven through the DevTools protocol over a pipe, so that no port is opened. */
final class Browser {
    /** Chromium reads commands from descriptor 3 and answers on 4, which only a shell can arrange. */
    private static final String WITH_PIPES = "exec \"$@\" 3<&0 4>&1 </dev/null >&2";

    /** A browser that hangs is ended, so that the test fails instead of waiting. */
    private static final int MOST_MINUTES = 5;

    private final Process process;
    private final Path log;
    private final List<String> requests = new ArrayList<>();
    private String session = "";
    private int calls;

    /** Returns the program that the variable CHROMIUM names, or else the one on the PATH. */
    static Optional<String> find() {
        return Optional.ofNullable(System.getenv("CHROMIUM"))
                .filter(program -> !program.isEmpty())
                .or(() -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .flatMap(folder -> Stream.of(Path.of(folder, "chromium"), Path.of(folder, "chromium-browser")))
                        .filter(Files::isExecutable)
                        .map(Path::toString)
                        .findFirst());
    }

    Browser(String program, Path folder) throws IOException {
        List<String> command = new ArrayList<>(List.of("sh", "-c", WITH_PIPES, "sh", program));
        command.addAll(List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--hide-scrollbars",
                "--remote-debugging-pipe",
                "--user-data-dir=" + folder.resolve("profile")));
        // Chromium does not start as root with its sandbox on.
        if (System.getProperty("user.name").equals("root")) command.add("--no-sandbox");
        command.add("about:blank");
        log = folder.resolve("chromium.log");
        process = new ProcessBuilder(command).redirectError(log.toFile()).start();
        CompletableFuture.delayedExecutor(MOST_MINUTES, TimeUnit.MINUTES).execute(process::destroyForcibly);

        String tab = call("Target.createTarget", "\"url\":\"about:blank\"").get("/result/targetId");
        session = call("Target.attachToTarget", "\"flatten\":true,\"targetId\":" + quoted(tab))
                .get("/result/sessionId");
        call("Page.enable", "");
        call("Network.enable", "");
    }

    /** Loads a file, and returns the address of everything that was asked for meanwhile. */
    List<String> open(Path file) throws IOException {
        requests.clear();
        call("Page.navigate", "\"url\":" + quoted(file.toUri().toString()));
        evaluate("new Promise(done => document.readyState == 'complete' ? done() : addEventListener('load', done))");
        return List.copyOf(requests);
    }

    /** Lays the page out at this width, for the medium "screen" or "print". */
    void show(int width, String medium) throws IOException {
        call("Emulation.setEmulatedMedia", "\"media\":" + quoted(medium));
        call(
                "Emulation.setDeviceMetricsOverride",
                "\"height\":800,\"deviceScaleFactor\":1,\"mobile\":false,\"width\":" + width);
    }

    /** Returns the value of a JavaScript expression, as a string. */
    String evaluate(String expression) throws IOException {
        String script = "Promise.resolve(" + expression + ").then(String)";
        return call("Runtime.evaluate", "\"awaitPromise\":true,\"expression\":" + quoted(script))
                .get("/result/result/value");
    }

    void close() throws IOException, InterruptedException {
        // The end of its commands makes it leave.
        process.getOutputStream().close();
        process.waitFor();
    }

    private Map<String, String> call(String method, String parameters) throws IOException {
        String id = Integer.toString(++calls);
        String command = "{\"id\":" + id + (session.isEmpty() ? "" : ",\"sessionId\":" + quoted(session))
                + ",\"method\":" + quoted(method) + ",\"params\":{" + parameters + "}}\0";
        process.getOutputStream().write(command.getBytes(StandardCharsets.UTF_8));
        process.getOutputStream().flush();
        while (true) {
            Map<String, String> message = receive();
            if ("Network.requestWillBeSent".equals(message.get("/method"))) {
                requests.add(message.get("/params/request/url"));
            }
            if (!id.equals(message.get("/id"))) continue;
            if (message.containsKey("/error/code") || message.containsKey("/result/exceptionDetails/text")) {
                throw new IOException(method + " failed: " + message);
            }
            return message;
        }
    }

    /** Returns the values of the next message, by their JSON pointers. */
    private Map<String, String> receive() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (int next = process.getInputStream().read();
                next != 0;
                next = process.getInputStream().read()) {
            if (next < 0) throw new IOException("Chromium ended: " + Files.readString(log));
            bytes.write(next);
        }
        Map<String, String> values = new HashMap<>();
        try (JsonParser json = new JsonFactory().createParser(bytes.toByteArray())) {
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                if (token.isScalarValue()) {
                    values.put(json.getParsingContext().pathAsPointer().toString(), json.getText());
                }
            }
        }
        return values;
    }

    private static String quoted(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }
}
