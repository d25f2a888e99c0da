# UNTRIED: this image has never been built.
# From the repository's root: docker build -f infra/deploy/Dockerfile -t sdep .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /src
COPY . .
RUN --mount=type=cache,target=/root/.m2 mvn -B -q -Dquick -DskipTests -pl app -am package

FROM eclipse-temurin:17-jre
RUN useradd --uid 10001 --user-group --create-home --home-dir /var/lib/sdep sdep
COPY --from=build /src/app/target/sdep.jar /opt/sdep.jar
USER 10001:10001
# Holds ./data, the embedded database, unless SDEP_DATABASE_URL names another.
WORKDIR /var/lib/sdep
VOLUME /var/lib/sdep
ENV LC_ALL=C.UTF-8 SDEP_LOG_FORMAT=json
EXPOSE 8080
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=60", "-XX:+ExitOnOutOfMemoryError", "-jar", "/opt/sdep.jar"]
CMD ["serve", "--host", "0.0.0.0"]
