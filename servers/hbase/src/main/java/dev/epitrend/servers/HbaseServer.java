package dev.epitrend.servers;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.hbase.HBaseConfiguration;
import org.apache.hadoop.hbase.LocalHBaseCluster;
import org.apache.hadoop.hbase.zookeeper.MiniZooKeeperCluster;

/** A standalone HBase on loopback: ZooKeeper, a master and a region server in one process. */
public final class HbaseServer {
    private static final long POLL_MILLIS = 100;

    private HbaseServer() {}

    /** Arguments: ZooKeeper's port, folder for the data. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Configuration settings = HBaseConfiguration.create();
        settings.set("hbase.tmp.dir", arguments[1]);
        settings.set("hbase.rootdir", Path.of(arguments[1], "root").toUri().toString());
        settings.set("hbase.zookeeper.property.clientPort", arguments[0]);
        settings.set("hbase.wal.provider", "filesystem");
        settings.setBoolean("hbase.unsafe.stream.capability.enforce", false);
        for (String address : List.of(
                "hbase.zookeeper.quorum",
                "hbase.master.hostname",
                "hbase.master.ipc.address",
                "hbase.unsafe.regionserver.hostname",
                "hbase.regionserver.ipc.address")) {
            settings.set(address, "127.0.0.1");
        }
        for (String role : List.of("master", "regionserver")) {
            settings.setInt("hbase." + role + ".port", 0);
            settings.setInt("hbase." + role + ".info.port", -1);
        }

        MiniZooKeeperCluster zooKeeper = new MiniZooKeeperCluster(settings);
        zooKeeper.addClientPort(Integer.parseInt(arguments[0]));
        zooKeeper.startup(new File(arguments[1], "zookeeper"));
        LocalHBaseCluster cluster = new LocalHBaseCluster(settings, 1, 1);
        cluster.startup();
        while (!cluster.getMaster(0).isInitialized()) {
            Thread.sleep(POLL_MILLIS);
        }
        System.out.println("ready");
        cluster.join();
    }
}
