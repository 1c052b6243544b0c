import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.IllegalClassFormatException;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import javax.tools.ToolProvider;

/**
 * Compiles and runs many programs in one JVM, each with its own copy of the libraries' classes.
 * Arguments: the class path, javac's options in one word, and a folder for each program, which holds its files in src/.
 * It leaves printed.txt in each folder, and thrown.txt too if the program came to an end.
 */
public class RunPrograms {
    private static final long PATIENCE_MILLIS = 120_000;

    public static void main(String[] args) throws Exception {
        for (String name : List.of(args).subList(2, args.length)) {
            Path folder = Path.of(name);
            Properties properties = (Properties) System.getProperties().clone();
            try (PrintStream printed = new PrintStream(folder.resolve("printed.txt").toFile(), StandardCharsets.UTF_8)) {
                System.setOut(printed);
                String mainClass = compile(folder.resolve("src"), args[0], args[1]);
                Files.write(folder.resolve("thrown.txt"), run(mainClass, folder.resolve("src") + File.pathSeparator + args[0]));
            } catch (IllegalStateException refusal) {
                System.err.println(folder.getFileName() + ": " + refusal.getMessage());
            }
            System.setProperties(properties);
        }
        Runtime.getRuntime().halt(0);
    }

    /** Returns the name of the class that has main. */
    private static String compile(Path root, String classpath, String options) throws Exception {
        List<String> arguments = new ArrayList<>(List.of(options.split(" ")));
        arguments.addAll(List.of("-cp", classpath, "-d", root.toString()));
        List<String> mains = new ArrayList<>();
        try (var paths = Files.walk(root)) {
            for (Path source : paths.filter(path -> path.toString().endsWith(".java")).toList()) {
                arguments.add(source.toString());
                if (Files.readString(source).contains("static void main("))
                    mains.add(root.relativize(source).toString().replaceAll("\\.java$", "").replace(File.separatorChar, '.'));
            }
        }
        if (mains.size() != 1) throw new IllegalStateException("It needs one main, and has " + mains.size() + ".");
        if (ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)) != 0)
            throw new IllegalStateException("It does not compile.");
        return mains.get(0);
    }

    /** Returns the classes of what main threw, and of its causes. */
    private static List<String> run(String mainClass, String classpath) throws Exception {
        List<URL> urls = new ArrayList<>();
        for (String entry : classpath.split(File.pathSeparator))
            for (File file : entry.endsWith("*") ? new File(entry).getParentFile().listFiles() : new File[] {new File(entry)})
                urls.add(file.toURI().toURL());
        try (var loader = new Loader(urls.toArray(URL[]::new))) {
            Method main = loader.loadClass(mainClass).getMethod("main", String[].class);
            main.setAccessible(true);
            List<String> thrown = new ArrayList<>();
            Thread thread = new Thread(new ThreadGroup("main"), () -> call(main, thrown), "main");
            ThreadGroup group = thread.getThreadGroup();
            thread.setContextClassLoader(loader);
            thread.start();
            awaitThreads(group);
            runShutdownHooks();
            return thrown;
        }
    }

    private static void call(Method main, List<String> thrown) {
        try {
            main.invoke(null, (Object) new String[0]);
        } catch (InvocationTargetException | IllegalAccessException | ExceptionInInitializerError failure) {
            Throwable cause = failure instanceof InvocationTargetException ? failure.getCause() : failure;
            for (; cause != null; cause = cause.getCause()) thrown.add(cause.getClass().getName());
        }
    }

    /** A JVM ends when only daemons are left. One that does not end would print into the next program's answer. */
    private static void awaitThreads(ThreadGroup group) throws InterruptedException {
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (thread.isDaemon() || !group.parentOf(thread.getThreadGroup())) continue;
            thread.join(PATIENCE_MILLIS);
            if (thread.isAlive()) {
                System.err.println("The thread " + thread.getName() + " does not end.");
                Runtime.getRuntime().halt(1);
            }
            awaitThreads(group);
            return;
        }
    }

    /** The JDK has no public way to list them. */
    private static void runShutdownHooks() throws Exception {
        Field hooks = Class.forName("java.lang.ApplicationShutdownHooks").getDeclaredField("hooks");
        hooks.setAccessible(true);
        for (Object each : List.copyOf(((Map<?, ?>) hooks.get(null)).keySet())) {
            Thread hook = (Thread) each;
            // That of java.util.logging belongs to this JVM, and not to the program.
            if (hook.getClass().getName().startsWith("java.util.logging.")) continue;
            Runtime.getRuntime().removeShutdownHook(hook);
            hook.start();
            hook.join();
        }
    }

    /** Spring weaves through a loader that has these two public methods, with no agent. */
    public static class Loader extends URLClassLoader {
        private final List<ClassFileTransformer> transformers = new ArrayList<>();

        Loader(URL[] urls) {
            super(urls, ClassLoader.getSystemClassLoader());
        }

        public void addTransformer(ClassFileTransformer transformer) {
            transformers.add(transformer);
        }

        public ClassLoader getThrowawayClassLoader() {
            return new Loader(getURLs());
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            // The weaver cannot be asked about its own classes while it loads them.
            if (transformers.isEmpty() || name.startsWith("org.aspectj.")) return super.findClass(name);
            String path = name.replace('.', '/');
            try (InputStream file = getResourceAsStream(path + ".class")) {
                if (file == null) throw new ClassNotFoundException(name);
                byte[] bytes = file.readAllBytes();
                for (ClassFileTransformer transformer : transformers)
                    bytes = Objects.requireNonNullElse(transformer.transform(this, path, null, null, bytes), bytes);
                return defineClass(name, bytes, 0, bytes.length);
            } catch (IOException | IllegalClassFormatException failure) {
                throw new ClassNotFoundException(name, failure);
            }
        }
    }
}
