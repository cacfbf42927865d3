import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;

/** Serves a folder on the loopback address until it is ended, and prints its port. */
public final class SiteServer {
    private SiteServer() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[0]).toRealPath();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> send(exchange, folder));
        server.start();
        System.out.println(server.getAddress().getPort());
    }

    private static void send(HttpExchange exchange, Path folder) throws IOException {
        try (exchange) {
            Path file = folder.resolve(exchange.getRequestURI().getPath().substring(1))
                    .normalize();
            boolean isFound = file.startsWith(folder) && Files.isRegularFile(file);
            boolean hasBody = isFound && exchange.getRequestMethod().equals("GET");
            exchange.sendResponseHeaders(isFound ? 200 : 404, hasBody ? Files.size(file) : -1);
            if (hasBody) {
                Files.copy(file, exchange.getResponseBody());
            }
        }
    }
}
