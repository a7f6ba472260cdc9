package dev.epitrend.s3;

import dev.epitrend.platform.failure.Failure;
import dev.epitrend.web.Login;
import dev.epitrend.web.Proxies;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.nio.file.AccessDeniedException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.net.ssl.SSLException;
import software.amazon.awssdk.core.exception.SdkServiceException;

/** Hadoop's S3 settings, from the variables that AWS users know. */
final class S3 {

    private static final String ENDPOINT = "fs.s3a.endpoint";
    private static final String REGION = "fs.s3a.endpoint.region";
    private static final String PATH_STYLE = "fs.s3a.path.style.access";
    private static final String PROXY = "fs.s3a.proxy.";
    /** A setting of our own: the host that is reached without a proxy although one is named. */
    private static final String DIRECT = "epitrend.s3.direct";

    private static final String SDK_CREDENTIALS = "software.amazon.awssdk.auth.credentials.";

    private S3() {}

    /** The user's own settings win over the environment's. */
    static Map<String, String> settings(Map<String, String> environment, Map<String, String> own) {
        Map<String, String> settings = new HashMap<>();
        settings.put("fs.s3a.aws.credentials.provider", credentialProviders(environment));
        settings.put("fs.s3a.attempts.maximum", "2");
        settings.put("fs.s3a.retry.limit", "3");
        settings.put("fs.s3a.retry.interval", "250ms");
        settings.put("fs.s3a.retry.throttle.limit", "7");
        settings.put("fs.s3a.input.stream.type", "classic");
        settings.put("fs.s3a.connection.timeout", "60s");
        AwsProfile profile = AwsProfile.of(environment);
        if (!Boolean.parseBoolean(environment.get("AWS_IGNORE_CONFIGURED_ENDPOINT_URLS"))) {
            first(environment, "AWS_ENDPOINT_URL_S3", "AWS_ENDPOINT_URL")
                    .or(profile::endpoint)
                    .ifPresent(url -> settings.put(ENDPOINT, url));
        }
        if (settings.containsKey(ENDPOINT) || own.containsKey(ENDPOINT)) {
            settings.put(PATH_STYLE, "true");
            settings.put(REGION, "us-east-1");
        }
        profile.addressingStyle()
                .filter(style -> !style.equals("auto"))
                .ifPresent(style -> settings.put(PATH_STYLE, Boolean.toString(style.equals("path"))));
        first(environment, "AWS_REGION", "AWS_DEFAULT_REGION")
                .or(profile::region)
                .ifPresent(region -> settings.put(REGION, region));
        settings.putAll(own);
        if (!own.containsKey(PROXY + "host")) {
            addProxy(settings, new Proxies(environment));
        }
        return settings;
    }

    private static void addProxy(Map<String, String> settings, Proxies proxies) {
        String endpoint = settings.getOrDefault(ENDPOINT, "");
        URI target;
        try {
            target = new URI(
                    endpoint.isEmpty()
                            ? "https://s3." + settings.getOrDefault(REGION, "us-east-1") + ".amazonaws.com"
                            : endpoint.contains("://") ? endpoint : "https://" + endpoint);
        } catch (URISyntaxException leftToHadoop) {
            return;
        }
        proxies.toward(target)
                .ifPresentOrElse(
                        proxy -> {
                            settings.put(PROXY + "host", proxy.getHost());
                            settings.put(PROXY + "port", Integer.toString(proxy.getPort()));
                            settings.put(
                                    PROXY + "ssl.enabled",
                                    Boolean.toString(proxy.getScheme().equals("https")));
                            Login.in(proxy)
                                    .ifPresent(login -> settings.putAll(Map.of(
                                            PROXY + "username", login.user(), PROXY + "password", login.password())));
                        },
                        () -> {
                            if (proxies.areNamed()) {
                                settings.put(DIRECT, Objects.toString(target.getHost(), ""));
                            }
                        });
    }

    /** Left alone, the SDK sends everything through HTTP_PROXY, and reads only whole names in NO_PROXY. It heeds this property first. */
    static synchronized void keepSdkFromProxy(Map<String, String> settings) {
        String host = settings.get(DIRECT);
        if (host != null) {
            System.setProperty(
                    "http.nonProxyHosts",
                    System.getProperty("http.nonProxyHosts", "localhost|127.*") + "|" + host + "|*." + host);
        }
    }

    /** Not the SDK's default chain, which ends by asking the cloud's metadata address. */
    private static String credentialProviders(Map<String, String> environment) {
        List<String> providers = new ArrayList<>(List.of(
                "org.apache.hadoop.fs.s3a.TemporaryAWSCredentialsProvider",
                "org.apache.hadoop.fs.s3a.SimpleAWSCredentialsProvider",
                SDK_CREDENTIALS + "EnvironmentVariableCredentialsProvider"));
        first(environment, "AWS_WEB_IDENTITY_TOKEN_FILE")
                .ifPresent(set -> providers.add(SDK_CREDENTIALS + "WebIdentityTokenFileCredentialsProvider"));
        providers.add(SDK_CREDENTIALS + "ProfileCredentialsProvider");
        first(environment, "AWS_CONTAINER_CREDENTIALS_FULL_URI", "AWS_CONTAINER_CREDENTIALS_RELATIVE_URI")
                .ifPresent(set -> providers.add(SDK_CREDENTIALS + "ContainerCredentialsProvider"));
        return String.join(",", providers);
    }

    private static Optional<String> first(Map<String, String> environment, String... names) {
        return Arrays.stream(names)
                .map(name -> environment.getOrDefault(name, ""))
                .filter(value -> !value.isBlank())
                .findFirst();
    }

    private static boolean isAboutSignIn(Throwable thrown) {
        for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
            if (cause.getClass().getPackageName().contains(".services.sso")
                    || Arrays.stream(cause.getStackTrace())
                            .anyMatch(frame -> frame.getClassName().contains(".services.sso"))) {
                return true;
            }
        }
        return false;
    }

    static String explain(IOException failure, Map<String, String> settings) {
        String endpoint = settings.getOrDefault(ENDPOINT, "Amazon S3");
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            String kind = cause.getClass().getSimpleName();
            if (kind.equals("RemoteFileChangedException")
                    || (cause instanceof SdkServiceException answer
                            && answer.statusCode() == HttpURLConnection.HTTP_PRECON_FAILED)) {
                return "it was replaced while it was being read; run again";
            }
            if (isAboutSignIn(cause)) {
                return "the profile's single sign-on has expired or was never made; run: aws sso login";
            }
            if (kind.equals("UnknownStoreException") || kind.equals("NoSuchBucketException")) {
                return "the bucket does not exist at " + endpoint + "; create it, or correct its name";
            }
            if (kind.startsWith("NoAuthWithAWS") || kind.startsWith("NoAwsCredentials")) {
                return settings.getOrDefault("fs.s3a.aws.credentials.provider", "")
                                .endsWith("ContainerCredentialsProvider")
                        ? "no credentials came from the container's endpoint (" + Failure.reason(cause)
                                + "); check the pod's identity association, or the task's role"
                        : "no credentials were found; set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, or AWS_PROFILE";
            }
            if (cause instanceof SSLException) {
                return "no secure connection to " + endpoint + " (" + Failure.reason(cause)
                        + "); check its certificate and Java's trust store";
            }
            if (cause instanceof SocketException
                    || cause instanceof UnknownHostException
                    || cause instanceof SocketTimeoutException
                    || kind.equals("NoHttpResponseException")) {
                return endpoint + " does not answer (" + Failure.reason(cause)
                        + "); check the server, and AWS_ENDPOINT_URL_S3 or AWS_ENDPOINT_URL";
            }
        }
        return failure instanceof AccessDeniedException
                ? endpoint + " denied access; check AWS_ACCESS_KEY_ID, AWS_SECRET_ACCESS_KEY and the key's rights"
                : Failure.reason(failure);
    }
}
