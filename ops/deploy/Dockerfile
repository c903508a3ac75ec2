# From the repository root: docker build -f ops/deploy/Dockerfile -t indexops .
FROM maven:3-eclipse-temurin-17 AS build
WORKDIR /src
COPY . .
# The build starts PostgreSQL to generate code from the schema, and that refuses to run as root.
RUN useradd --create-home builder && chown -R builder /src
USER builder
RUN mvn -B -q -Dquick -DskipTests -Dmaven.repo.local=/home/builder/.m2 package

FROM eclipse-temurin:17-jre
RUN useradd --system --create-home --home-dir /var/lib/indexops indexops
COPY --from=build /src/ops/target/indexops.jar /opt/indexops/
COPY --from=build /src/ops/target/lib /opt/indexops/lib
COPY --from=build /src/ops/src/dist/bin /opt/indexops/bin
USER indexops
ENV INDEXOPS_HOME=/var/lib/indexops INDEXOPS_JAVA_OPTS=-Xmx2g LANG=C.UTF-8
VOLUME /var/lib/indexops
EXPOSE 8080
ENTRYPOINT ["/opt/indexops/bin/indexops"]
# Inside the container's own network. Publish the port on the host's loopback, as compose.yaml does.
CMD ["serve", "--bind", "0.0.0.0"]
