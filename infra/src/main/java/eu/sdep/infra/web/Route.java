package eu.sdep.infra.web;

import eu.sdep.api.input.QueryParameter;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.springframework.http.MediaType;

/** Describes a route once, for its guard, the request log and the OpenAPI document. Every route has one. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Route {
    /** The action of requests that are left out of the request log. */
    String UNLOGGED = "";

    /** The action of requests to which the contract gives no name. */
    String UNNAMED = "unknown";

    /** The action of an open route that is limited by address, and that takes a token too if one is sent. */
    String CHECK = "check";

    /** The action of a token route, whose failures are limited by address and worded as in RFC 6749. */
    String TOKEN = "token";

    String MULTIPART = MediaType.MULTIPART_FORM_DATA_VALUE;
    String FORM = MediaType.APPLICATION_FORM_URLENCODED_VALUE;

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

    /** The type that describes the request's body. The route reads the body itself. */
    Class<?> body() default void.class;

    String bodyType() default MediaType.APPLICATION_JSON_VALUE;

    boolean bodyRequired() default true;

    /** The status of a success that has a body. A route that returns {@code ResponseEntity<Void>} answers 204. */
    int status() default 200;

    /** The type of the answer, for a route that streams it and so returns nothing. */
    Class<?> answer() default void.class;

    /** Statuses of refusals beyond those that any route can give. */
    int[] refusals() default {};
}
