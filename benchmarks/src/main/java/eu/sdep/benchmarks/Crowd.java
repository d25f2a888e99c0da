package eu.sdep.benchmarks;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;

/** Runs the same work on several threads at once. */
final class Crowd {
    private Crowd() {}

    interface Member {
        void work(int number) throws Exception;
    }

    static void run(int size, Member member) {
        ExecutorService threads = Executors.newFixedThreadPool(size);
        try {
            List<Callable<Integer>> all = IntStream.range(0, size)
                    .<Callable<Integer>>mapToObj(number -> () -> {
                        member.work(number);
                        return number;
                    })
                    .toList();
            for (Future<Integer> done : threads.invokeAll(all)) {
                done.get();
            }
        } catch (InterruptedException | ExecutionException failure) {
            throw new IllegalStateException(failure);
        } finally {
            threads.shutdownNow();
        }
    }
}
