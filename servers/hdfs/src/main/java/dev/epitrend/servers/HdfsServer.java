package dev.epitrend.servers;

import java.io.File;
import java.io.IOException;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.hdfs.MiniDFSCluster;

/** Hadoop's mini cluster on loopback. */
public final class HdfsServer {
    private HdfsServer() {}

    /** Arguments: port, folder for the data. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        try (MiniDFSCluster cluster = new MiniDFSCluster.Builder(new Configuration(), new File(arguments[1]))
                .nameNodePort(Integer.parseInt(arguments[0]))
                .build()) {
            cluster.waitActive();
            System.out.println("ready");
            Thread.currentThread().join();
        }
    }
}
