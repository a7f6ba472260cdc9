package dev.epitrend.servers;

import java.net.URI;
import org.gaul.s3proxy.AuthenticationType;
import org.gaul.s3proxy.S3Proxy;
import org.jclouds.ContextBuilder;
import org.jclouds.blobstore.BlobStore;
import org.jclouds.blobstore.BlobStoreContext;

/** S3Proxy on loopback, in memory, with one empty bucket. */
public final class S3Server {
    private S3Server() {}

    /** Arguments: HTTP port, HTTPS port, key store, access key, secret key (also the key store's password), bucket. */
    public static void main(String[] arguments) throws Exception {
        BlobStore store = ContextBuilder.newBuilder("transient")
                .credentials("unused", "unused")
                .build(BlobStoreContext.class)
                .getBlobStore();
        store.createContainerInLocation(null, arguments[5]);
        S3Proxy.builder()
                .blobStore(store)
                .endpoint(URI.create("http://127.0.0.1:" + arguments[0]))
                .secureEndpoint(URI.create("https://127.0.0.1:" + arguments[1]))
                .keyStore(arguments[2], arguments[4])
                .awsAuthentication(AuthenticationType.AWS_V2_OR_V4, arguments[3], arguments[4])
                .ignoreUnknownHeaders(true)
                .build()
                .start();
        System.out.println("ready");
    }
}
