package eu.sdep.infra.web;

import eu.sdep.api.input.QueryParameter;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Describes a route once, for its guard, the request log and the OpenAPI document. Every route has one. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Route {
    /** The action of requests that are left out of the request log. */
    String UNLOGGED = "";

    /** The action of requests to which the contract gives no name. */
    String UNNAMED = "unknown";

    /** The OpenAPI {@code operationId}. */
    String id();

    String summary();

    /** For the request log. */
    String action();

    /** For the request log; also groups the routes in the documentation. */
    String resource() default "";

    /** Whether it answers without a token. */
    boolean open() default false;

    /** A larger {@code Content-Length} is refused before the token is looked at. */
    long maxRequestBytes() default Long.MAX_VALUE;

    /** The query parameters that it takes. The registry refuses any other. */
    QueryParameter[] query() default {};

    /** Statuses of refusals beyond those that any route can give. */
    int[] refusals() default {};
}
