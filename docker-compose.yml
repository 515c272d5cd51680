# The emulators, for those who would rather keep them running:
#
#   docker compose up -d
#   export LARDER_S3_ENDPOINT=http://127.0.0.1:9000
#   export LARDER_GCS_ENDPOINT=http://127.0.0.1:4443
#   export LARDER_AZURE_ENDPOINT=http://127.0.0.1:10000/devstoreaccount1
#
# The images are pinned in the file that each service extends, which the tests read too.
services:
  s3:
    extends: { file: integration-tests/src/servers/images.json, service: s3 }
    command: server /data --address :9000
    environment:
      MINIO_ROOT_USER: larder
      MINIO_ROOT_PASSWORD: larder-secret
    ports: ["127.0.0.1:9000:9000"]

  gcs:
    extends: { file: integration-tests/src/servers/images.json, service: gcs }
    command: >-
      -scheme http -host 0.0.0.0 -port 4443 -backend memory -log-level error
      -public-host 127.0.0.1:4443 -external-url http://127.0.0.1:4443
    ports: ["127.0.0.1:4443:4443"]

  azure:
    extends: { file: integration-tests/src/servers/images.json, service: azure }
    command: >-
      azurite-blob --blobHost 0.0.0.0 --blobPort 10000 --inMemoryPersistence
      --skipApiVersionCheck --disableTelemetry --silent
    ports: ["127.0.0.1:10000:10000"]
