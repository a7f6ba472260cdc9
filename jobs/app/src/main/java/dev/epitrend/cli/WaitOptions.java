package dev.epitrend.cli;

import dev.epitrend.option.Option;
import dev.epitrend.platform.failure.Deadline;
import dev.epitrend.platform.failure.Failure;
import dev.epitrend.platform.storage.Address;
import dev.epitrend.platform.storage.Storage;
import java.time.Duration;

/** For a job that is started together with its storage. */
final class WaitOptions {
    static final Duration PATIENCE = Duration.ofMinutes(15);

    static final Option<String> WAIT_FOR =
            Option.text("wait-for", "PATH", "First wait, up to 15 minutes, until this file exists.");

    private WaitOptions() {}

    static void await(Storage storage, Invocation invocation) {
        String file = invocation.options().find(WAIT_FOR);
        if (file != null) {
            Address address = storage.address(file);
            Deadline.keepTrying(PATIENCE, invocation.terminal()::notice, () -> {
                if (address.find().isEmpty()) {
                    throw Failure.infrastructure(address + " does not exist");
                }
            });
        }
    }
}
