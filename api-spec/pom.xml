<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>eu.sdep</groupId>
    <artifactId>sdep</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>

  <artifactId>api-spec</artifactId>
  <description>The wire: requests, responses, their validation and the OpenAPI documents</description>

  <dependencies>
    <dependency>
      <groupId>eu.sdep</groupId>
      <artifactId>shared-events</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>tools.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>io.swagger.core.v3</groupId>
      <artifactId>swagger-annotations-jakarta</artifactId>
      <version>2.2.55</version>
    </dependency>
    <dependency>
      <groupId>org.openapitools.openapidiff</groupId>
      <artifactId>openapi-diff-core</artifactId>
      <version>2.1.7</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>com.github.siom79.japicmp</groupId>
        <artifactId>japicmp-maven-plugin</artifactId>
        <configuration>
          <parameter>
            <!-- The wire. The other packages are how the server reads it, and may change. -->
            <includes>
              <include>eu.sdep.api.common</include>
              <include>eu.sdep.api.error</include>
              <include>eu.sdep.api.registry</include>
              <include>eu.sdep.api.v0</include>
              <include>eu.sdep.api.v1</include>
              <include>eu.sdep.api.v2</include>
            </includes>
          </parameter>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
