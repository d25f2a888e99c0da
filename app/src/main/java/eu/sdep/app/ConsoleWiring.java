package eu.sdep.app;

import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;

/** The pages for people, which need both sides. */
@Configuration(proxyBeanMethods = false)
@ComponentScan("eu.sdep.console")
class ConsoleWiring {}
