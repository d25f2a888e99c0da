package eu.sdep.app;

import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;

/** The routes that write, and the background jobs. */
@Configuration(proxyBeanMethods = false)
@ComponentScan("eu.sdep.command")
class CommandWiring {}
