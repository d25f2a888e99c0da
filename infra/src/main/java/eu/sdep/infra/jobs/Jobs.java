package eu.sdep.infra.jobs;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerBuilder;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.logging.LogLevel;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.FixedDelay;
import eu.sdep.infra.database.Db;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.springframework.context.SmartLifecycle;
import org.springframework.stereotype.Component;

/**
 * Runs the jobs that this node's components declare before it starts, and leaves all other jobs alone. When a node
 * has been silent for ten seconds, another runs its jobs again. So a job must be safe to repeat.
 */
@Component
public final class Jobs implements SmartLifecycle {
    private static final int RECURRING_THREADS = 4;
    private static final Duration NEVER = Duration.ofDays(365_000);

    private final DataSource dataSource;
    private final Db db;
    private final SchedulerBuilder recurring;
    private final List<Scheduler> schedulers = new ArrayList<>();
    private volatile boolean running;

    Jobs(DataSource dataSource, Db db) {
        this.dataSource = dataSource;
        this.db = db;
        this.recurring = scheduler(RECURRING_THREADS);
    }

    /** Runs the work on one node after each pause. A restart does not begin the pause again. */
    public void every(String name, Duration pause, Runnable work) {
        FixedDelay schedule = FixedDelay.of(pause);
        recurring.startTasks(Tasks.custom(name, Void.class)
                .scheduleOnStartup("recurring", null, schedule)
                .onFailureReschedule(schedule)
                .execute((instance, context) -> {
                    work.run();
                    return new CompletionHandler.OnCompleteReschedule<>(schedule);
                }));
    }

    /** Declares a kind of one-time job. It has threads of its own, so it holds up no other kind. */
    public JobQueue queue(String name, int threads, Consumer<String> work) {
        return new JobQueue(db, name, work, task -> add(scheduler(threads, task)));
    }

    private SchedulerBuilder scheduler(int threads, Task<?>... tasks) {
        // The default way of polling is kept: lock-and-fetch would also claim jobs that this scheduler does not know.
        return Scheduler.create(dataSource, tasks)
                .schedulerName(new SchedulerName.Fixed(
                        "process " + ProcessHandle.current().pid()))
                .threads(threads)
                .pollingInterval(Duration.ofSeconds(1))
                .heartbeatInterval(Duration.ofSeconds(2))
                .missedHeartbeatsLimit(5)
                .deleteUnresolvedAfter(NEVER)
                .failureLogging(LogLevel.ERROR, true)
                .shutdownMaxWait(Duration.ofSeconds(3));
    }

    private Scheduler add(SchedulerBuilder builder) {
        Scheduler scheduler = builder.build();
        schedulers.add(scheduler);
        return scheduler;
    }

    @Override
    public void start() {
        running = true;
        add(recurring);
        schedulers.forEach(Scheduler::start);
    }

    /** Gives running jobs three seconds, then interrupts them. */
    @Override
    public void stop() {
        running = false;
        schedulers.forEach(Scheduler::pause);
        schedulers.forEach(Scheduler::stop);
    }

    /** Long jobs ask this between steps, and return when the node is stopping. */
    @Override
    public boolean isRunning() {
        return running;
    }
}
