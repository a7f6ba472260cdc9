package dev.epitrend.s3;

import java.util.Map;
import software.amazon.awssdk.core.SdkRequest;
import software.amazon.awssdk.core.interceptor.Context;
import software.amazon.awssdk.core.interceptor.ExecutionAttributes;
import software.amazon.awssdk.core.interceptor.ExecutionInterceptor;
import software.amazon.awssdk.services.s3.model.PutObjectRequest;

/** Lets a browser show a page that it gets straight from the store. Hadoop would call every file a stream of bytes. */
public final class ContentTypes implements ExecutionInterceptor {
    private static final Map<String, String> BY_ENDING = Map.of(
            "html", "text/html; charset=utf-8", "md", "text/markdown; charset=utf-8", "json", "application/json");

    @Override
    public SdkRequest modifyRequest(Context.ModifyRequest context, ExecutionAttributes attributes) {
        if (context.request() instanceof PutObjectRequest put) {
            String type = BY_ENDING.get(put.key().substring(put.key().lastIndexOf('.') + 1));
            return type == null ? put : put.toBuilder().contentType(type).build();
        }
        return context.request();
    }
}
