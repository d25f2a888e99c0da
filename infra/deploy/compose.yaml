# Docker has never run this file. For what was tested, see "Containers" in docs/operating.md.
name: sdep

services:
  sdep:
    build:
      context: ../..
      dockerfile: infra/deploy/Dockerfile
    environment:
      SDEP_DATABASE_URL: jdbc:postgresql://postgres:5432/sdep
      SDEP_DATABASE_USER: sdep
      SDEP_DATABASE_PASSWORD: ${SDEP_DATABASE_PASSWORD:?choose a password}
      SDEP_PUBLIC_URL: &public-url http://127.0.0.1:8080
      # Browsers reach Keycloak at the first address, and this container at the second.
      SDEP_OIDC_ISSUER: http://127.0.0.1:8081/realms/sdep
      SDEP_OIDC_DISCOVERY_URL: http://keycloak:8080/realms/sdep/.well-known/openid-configuration
      SDEP_OIDC_AUDIENCE: sdep
    ports:
      - 127.0.0.1:8080:8080
    depends_on:
      postgres:
        condition: service_healthy
      keycloak:
        condition: service_started
    init: true
    mem_limit: 1g
    stop_grace_period: 40s
    restart: unless-stopped

  postgres:
    image: postgres:18
    environment:
      POSTGRES_USER: sdep
      POSTGRES_PASSWORD: ${SDEP_DATABASE_PASSWORD:?choose a password}
    volumes:
      - postgres:/var/lib/postgresql
    healthcheck: &postgres-ready
      test: [CMD, pg_isready, --host, 127.0.0.1]
      interval: 5s
      retries: 20
    restart: unless-stopped

  keycloak:
    image: quay.io/keycloak/keycloak:26.4.2
    command: [start, --import-realm]
    environment:
      KC_DB: postgres
      KC_DB_URL: jdbc:postgresql://keycloak-postgres:5432/keycloak
      KC_DB_USERNAME: keycloak
      KC_DB_PASSWORD: ${KEYCLOAK_DATABASE_PASSWORD:?choose a password}
      KC_BOOTSTRAP_ADMIN_USERNAME: admin
      KC_BOOTSTRAP_ADMIN_PASSWORD: ${KEYCLOAK_ADMIN_PASSWORD:?choose a password}
      KC_HTTP_ENABLED: "true"
      KC_HOSTNAME: http://127.0.0.1:8081
      # Lets SDEP get keys and tokens at the address inside this network.
      KC_HOSTNAME_BACKCHANNEL_DYNAMIC: "true"
      # The realm file reads these when it is imported, at the first start.
      SDEP_PUBLIC_URL: *public-url
      SDEP_EXAMPLE_USER: "true"
      SDEP_EXAMPLE_USER_PASSWORD: ${SDEP_EXAMPLE_USER_PASSWORD:?choose a password}
    ports:
      - 127.0.0.1:8081:8080
    volumes:
      - ./keycloak-realm.json:/opt/keycloak/data/import/sdep-realm.json:ro
    depends_on:
      keycloak-postgres:
        condition: service_healthy
    restart: unless-stopped

  keycloak-postgres:
    image: postgres:18
    environment:
      POSTGRES_USER: keycloak
      POSTGRES_PASSWORD: ${KEYCLOAK_DATABASE_PASSWORD:?choose a password}
    volumes:
      - keycloak-postgres:/var/lib/postgresql
    healthcheck: *postgres-ready
    restart: unless-stopped

volumes:
  postgres:
  keycloak-postgres:
