package eu.sdep.app;

import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;

/** The routes that read, and the processor that keeps the read models. */
@Configuration(proxyBeanMethods = false)
@ComponentScan("eu.sdep.query")
class QueryWiring {}
