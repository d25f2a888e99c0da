package eu.sdep.infra.jobs;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.task.Execution;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import eu.sdep.infra.database.Db;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * One-time jobs of one kind, each known by an id. The job that has been due longest runs first. A job that throws is
 * retried, whatever its time was set to meanwhile. So a job reads its own state, and schedules itself if it is too early.
 */
public final class JobQueue {
    private static final Duration RETRY_AFTER = Duration.ofSeconds(10);
    private static final String SAME_RUN = " where task_name = ? and task_instance = ? and version = ?";

    private final Db db;
    private final String name;
    private final Scheduler scheduler;

    JobQueue(Db db, String name, Consumer<String> work, Function<Task<?>, Scheduler> schedulerFor) {
        this.db = db;
        this.name = name;
        this.scheduler = schedulerFor.apply(Tasks.custom(name, Void.class)
                .onFailure(new FailureHandler.OnFailureRetryLater<>(RETRY_AFTER))
                .execute((instance, context) -> {
                    work.accept(instance.getId());
                    return (completed, operations) -> finish(completed.getExecution());
                }));
    }

    /**
     * Adds the job, or moves it to this time. If it is running now, it runs once more afterwards. This joins the
     * caller's transaction; db-scheduler's own client would abort that when two callers add the same job.
     */
    public void schedule(String id, Instant time) {
        db.sql("""
                insert into scheduled_tasks as job (task_name, task_instance, execution_time) values (?, ?, ?)
                on conflict (task_name, task_instance) do update
                set execution_time = excluded.execution_time, version = job.version + (not job.picked)::integer""").params(name, id, Db.timestamp(time)).update();
    }

    /** Adds a job, due now, for each id that the query selects and that has no job yet. */
    public void addMissing(String selectIds) {
        String insert = """
                insert into scheduled_tasks (task_name, task_instance, execution_time)
                select ?, id, ? from (%s) due (id) order by id on conflict do nothing""".formatted(selectIds);
        if (db.sql(insert).params(name, Db.timestamp(Instant.now())).update() > 0) {
            wake();
        }
    }

    /** Whether a due job finds no free thread on any node. */
    public boolean hasWaitingJobs() {
        return db.sql(
                        "select exists (select from scheduled_tasks where task_name = ? and not picked and execution_time < ?)")
                .params(name, Db.timestamp(Instant.now().minusSeconds(2)))
                .query(Boolean.class)
                .single();
    }

    /** Makes this node look for due jobs now. Otherwise it looks once a second. */
    public void wake() {
        scheduler.triggerCheckForDueExecutions();
    }

    /** Removes the job, unless it was scheduled again while it ran. */
    private void finish(Execution run) {
        int removed = db.sql("delete from scheduled_tasks" + SAME_RUN + " and execution_time = ?")
                .params(name, run.getId(), run.version, Db.timestamp(run.executionTime))
                .update();
        if (removed == 0) {
            db.sql("update scheduled_tasks set picked = false, version = version + 1" + SAME_RUN)
                    .params(name, run.getId(), run.version)
                    .update();
            wake();
        }
    }
}
