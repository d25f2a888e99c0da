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
  </dependencies>
</project>
