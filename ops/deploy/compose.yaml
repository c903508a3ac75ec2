# PostgreSQL, Temporal and two workers:
#   POSTGRES_PASSWORD=letters-and-digits docker compose -f ops/deploy/compose.yaml up --build
name: indexops

x-worker: &worker
  build:
    context: ../..
    dockerfile: ops/deploy/Dockerfile
  environment:
    INDEXOPS_DATABASE_URL: jdbc:postgresql://postgres/indexops?user=indexops&password=${POSTGRES_PASSWORD:?set it}
    TEMPORAL_ADDRESS: temporal:7233
  depends_on:
    postgres:
      condition: service_healthy
    temporal:
      condition: service_started
  restart: unless-stopped
  stop_grace_period: 40s

services:
  postgres:
    image: postgres:17
    environment:
      POSTGRES_USER: indexops
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      test: pg_isready -U indexops
      interval: 5s
    restart: unless-stopped

  # It needs no volume: the workers rebuild every workflow from PostgreSQL.
  temporal:
    image: temporalio/temporal
    command: server start-dev --ip 0.0.0.0 --headless
    restart: unless-stopped

  first:
    <<: *worker
    ports:
      - 127.0.0.1:8080:8080
    volumes:
      - first-home:/var/lib/indexops

  second:
    <<: *worker
    ports:
      - 127.0.0.1:8081:8080
    volumes:
      - second-home:/var/lib/indexops

volumes:
  database:
  first-home:
  second-home:
