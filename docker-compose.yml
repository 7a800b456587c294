# docker compose up                                  one server on http://127.0.0.1:4114
# docker compose --profile replicas up nginx         nginx on http://127.0.0.1:8080, before two read-only replicas
#
# PROTODATA_ROOT is the checkout to serve (default: the sample station). See docs/deployment.md.

x-server: &server
  init: true
  restart: unless-stopped

x-built: &built
  build: .
  pull_policy: build

x-replica: &replica
  <<: *server
  image: protodata:replica
  profiles: [replicas]
  command: [serve, --host, 0.0.0.0, --read-only, --trust-proxy, --poll]
  read_only: true
  volumes:
    - ${PROTODATA_ROOT:-.}:/project:ro

services:
  protodata:
    <<: [*server, *built]
    image: protodata:local
    command: [serve, --host, 0.0.0.0, --allow-host, localhost, --poll]
    environment:
      PROTODATA_TOKEN: ${PROTODATA_TOKEN:-}
    ports:
      - 127.0.0.1:4114:4114
    volumes:
      - ${PROTODATA_ROOT:-.}:/project

  replica-1:
    <<: [*replica, *built]

  # It runs the image that the first replica builds: two builds of one tag would race.
  replica-2:
    <<: *replica
    pull_policy: never
    depends_on: [replica-1]

  nginx:
    profiles: [replicas]
    image: nginxinc/nginx-unprivileged:stable-alpine
    restart: unless-stopped
    depends_on:
      replica-1: { condition: service_healthy }
      replica-2: { condition: service_healthy }
    ports:
      - ${PROTODATA_PUBLISH:-127.0.0.1:8080}:8080
    ulimits:
      nofile: 65536
    volumes:
      - ./deploy/nginx.conf:/etc/nginx/nginx.conf:ro
