package dev.epitrend.servers;

import java.io.IOException;
import java.util.StringJoiner;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.hbase.HBaseConfiguration;
import org.apache.hadoop.hbase.TableName;
import org.apache.hadoop.hbase.client.Connection;
import org.apache.hadoop.hbase.client.ConnectionFactory;
import org.apache.hadoop.hbase.client.Result;
import org.apache.hadoop.hbase.client.ResultScanner;
import org.apache.hadoop.hbase.client.Scan;
import org.apache.hadoop.hbase.client.Table;
import org.apache.hadoop.hbase.util.Bytes;

/** Prints a table's rows in the order of a scan. */
public final class HbaseScan {
    private HbaseScan() {}

    /** Arguments: ZooKeeper's port, table. */
    public static void main(String[] arguments) throws IOException {
        Configuration settings = HBaseConfiguration.create();
        settings.set("hbase.zookeeper.quorum", "127.0.0.1:" + arguments[0]);
        try (Connection connection = ConnectionFactory.createConnection(settings);
                Table table = connection.getTable(TableName.valueOf(arguments[1]));
                ResultScanner rows = table.getScanner(new Scan())) {
            for (Result row : rows) {
                StringJoiner line = new StringJoiner(" ").add(Bytes.toString(row.getRow()));
                row.getFamilyMap(Bytes.toBytes("d"))
                        .forEach((column, value) -> line.add(Bytes.toString(column) + "=" + Bytes.toString(value)));
                System.out.println(line);
            }
        }
    }
}
