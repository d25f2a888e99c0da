package eu.sdep.command.order;

import eu.sdep.command.cases.Case;
import eu.sdep.command.decision.Command;
import eu.sdep.command.decision.Commands;
import eu.sdep.command.decision.Decision;
import eu.sdep.command.decision.Plan;
import eu.sdep.command.decision.Terms;
import eu.sdep.events.CaseEvent;
import eu.sdep.events.OrderEvent;
import eu.sdep.events.OrderFiled;
import eu.sdep.infra.jobs.JobQueue;
import eu.sdep.infra.jobs.Jobs;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.infra.log.SealedDetails;
import java.util.ArrayList;
import java.util.List;
import org.axonframework.commandhandling.CommandHandler;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Stores an order, its place in its case and its deadline, all or none. That is more than one aggregate can. */
@Component
final class OrderIssuer {
    private final EventLog log;
    private final Commands commands;
    private final JobQueue deadlines;

    record IssueOrder(
            OrderEvent.OrderIssued order,
            SealedDetails details,
            @Nullable String caseId) implements Command {}

    OrderIssuer(EventLog log, Commands commands, Jobs jobs) {
        this.log = log;
        this.commands = commands;
        this.deadlines = jobs.queue("order-deadline", 2, this::passDeadline);
    }

    @CommandHandler
    Plan handle(IssueOrder command) {
        OrderEvent.OrderIssued order = command.order();
        List<Plan.Step> steps = new ArrayList<>(
                List.of(Plan.Step.after(order.stream(), null, new Decision.Store(order, command.details()))));
        if (command.caseId() == null) {
            var filed = new OrderFiled(order.authorityId(), order.orderId());
            steps.add(Plan.Step.after(filed.stream(), null, Decision.store(filed)));
        } else {
            var ordered = new CaseEvent.CaseOrdered(order.authorityId(), command.caseId(), order.orderId());
            Case state = new Case.Unknown();
            for (LogEntry entry : log.stream(ordered.stream())) {
                state = state.evolve((CaseEvent) entry.event());
            }
            steps.add(new Plan.Step(ordered.stream(), state.steps(), null, state.decide(ordered, null))
                    .orRefuseRequest());
        }
        return new Plan(steps, () -> {
            if (order.dueAt() != null) {
                deadlines.schedule(order.orderId(), order.dueAt());
            }
        });
    }

    /** A job may run again after a crash. The order then knows that it is overdue, and stores nothing. */
    private void passDeadline(String orderId) {
        commands.send(Terms.ofJob("sdep:deadline"), () -> new OrderCommand.PassDeadline(orderId));
    }
}
