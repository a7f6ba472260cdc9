package dev.epitrend.bench;

/** Runs something several times in this JVM, and prints the seconds of each. */
final class Rounds {
    @FunctionalInterface
    interface Work {
        void run() throws Exception;
    }

    private Rounds() {}

    static void time(String rounds, Work work) throws Exception {
        for (int round = Integer.parseInt(rounds); round > 0; round--) {
            long start = System.nanoTime();
            work.run();
            System.out.println((System.nanoTime() - start) / 1e9);
        }
    }
}
