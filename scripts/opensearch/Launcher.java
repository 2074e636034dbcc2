import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.opensearch.analysis.common.CommonAnalysisPlugin;
import org.opensearch.common.logging.LogConfigurator;
import org.opensearch.common.settings.Settings;
import org.opensearch.env.Environment;
import org.opensearch.http.HttpServerTransport;
import org.opensearch.node.Node;
import org.opensearch.painless.PainlessPlugin;
import org.opensearch.transport.Netty4Plugin;

/** One OpenSearch node on loopback, with its plugins on the class path. Arguments: home folder, port. */
public class Launcher extends Node {
  Launcher(Environment environment) {
    super(environment, List.of(Netty4Plugin.class, CommonAnalysisPlugin.class, PainlessPlugin.class), true);
  }

  public static void main(String[] args) throws Exception {
    Path config = Files.createDirectories(Path.of(args[0], "config"));
    Settings settings = Settings.builder()
        .put("path.home", args[0])
        .put("node.name", "aisle")
        .put("discovery.type", "single-node")
        .put("network.host", "127.0.0.1")
        .put("http.port", args[1])
        .put("transport.port", "0")
        .put("http.type", "netty4")
        .put("transport.type", "netty4")
        .put("cluster.routing.allocation.disk.threshold_enabled", false)
        .put("logger.level", "ERROR")
        .build();
    LogConfigurator.setNodeName("aisle");
    LogConfigurator.configureWithoutConfig(settings);
    Node node = new Launcher(new Environment(settings, config)).start();
    int port = node.injector().getInstance(HttpServerTransport.class).boundAddress().publishAddress().getPort();
    System.out.println("Listening on http://127.0.0.1:" + port);
    // The pipe closes however the parent ends, so no node is left behind.
    System.in.readAllBytes();
    Runtime.getRuntime().halt(0);
  }
}
