package dev.epitrend.cli;

import dev.epitrend.option.Arguments;
import dev.epitrend.option.Option;
import dev.epitrend.platform.failure.ExitStatus;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** What all commands share. To add one, extend this and list it in {@link Epitrend}. */
@Command(sortOptions = false, abbreviateSynopsis = true, usageHelpWidth = 100, footerHeading = "%nExamples:%n")
abstract class BaseCommand {
    static final String HELP_ALL = "--help-all";
    static final Option<Boolean> VERBOSE = Option.flag("verbose", "Show Spark's log, and a stack trace on failure.");

    /** For the commands that read what a run wrote. */
    static final Option<String> TABLES = Option.text("tables", "DIR", "The --output folder of a run or a stream.")
            .with(Option.Trait.REQUIRED);

    abstract List<Option<?>> options();

    abstract ExitStatus run(Invocation invocation);

    /** Lines for the help, below the first. */
    List<String> moreHelp(boolean whole) {
        return List.of();
    }

    /** Those that only --help-all shows. */
    List<Option<?>> rareOptions() {
        return List.of();
    }

    final List<Option<?>> offered() {
        return Option.join(options(), List.of(VERBOSE));
    }

    /** Picocli only splits the words and prints the help. Every value is read by its {@link Option}. */
    final CommandLine commandLine(boolean wholeHelp) {
        CommandLine line = new CommandLine(this);
        CommandSpec command = line.getCommandSpec();
        Set<String> rare = rareOptions().stream().map(Option::name).collect(Collectors.toSet());
        offered().forEach(option -> command.addOption(specOf(option, !wholeHelp && rare.contains(option.name()))));
        command.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
        command.addOption(OptionSpec.builder(HELP_ALL)
                .usageHelp(true)
                .hidden(rare.isEmpty())
                .description("Show this help with the jobs on Italy's files, and their options.")
                .build());
        command.usageMessage()
                .description(
                        Stream.concat(Stream.of(command.usageMessage().description()), moreHelp(wholeHelp).stream())
                                .toArray(String[]::new));
        return line;
    }

    private static OptionSpec specOf(Option<?> option, boolean hidden) {
        OptionSpec.Builder spec = (option.is(Option.Trait.ABBREVIATED)
                        ? OptionSpec.builder("-" + option.name().charAt(0), option.toString())
                        : OptionSpec.builder(option.toString()))
                .description(option.help())
                .required(option.is(Option.Trait.REQUIRED))
                .hidden(hidden || option.is(Option.Trait.HIDDEN));
        return (switch (option.form()) {
                    case FLAG -> spec.type(boolean.class).initialValue(false);
                    case SINGLE -> spec.paramLabel(option.label()).type(String.class);
                    case REPEATABLE ->
                        spec.paramLabel(option.label())
                                .hideParamSyntax(true)
                                .type(List.class)
                                .auxiliaryTypes(String.class);
                })
                .build();
    }

    /** Fails if a value cannot be used. */
    final Arguments given(ParseResult parsed) {
        Map<String, List<String>> given = new LinkedHashMap<>();
        for (OptionSpec spec : parsed.matchedOptionsSet()) {
            given.put(
                    spec.longestName().substring("--".length()),
                    spec.arity().max() == 0
                            ? List.of(spec.<Boolean>getValue().toString())
                            : spec.originalStringValues());
        }
        return new Arguments(given).checked(offered());
    }
}
