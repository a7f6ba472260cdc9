{{- define "epitrend.minioEnv" -}}
{{ include "epitrend.secretEnv" (list "MINIO_ROOT_USER" (include "epitrend.secret" .) "AWS_ACCESS_KEY_ID") }}
{{ include "epitrend.secretEnv" (list "MINIO_ROOT_PASSWORD" (include "epitrend.secret" .) "AWS_SECRET_ACCESS_KEY") }}
- {name: MINIO_UPDATE, value: "off"}
{{- end }}
{{- if .Values.minio.enabled }}
{{ include "epitrend.server" (dict "root" . "name" "minio" "user" 1000 "ready" "/minio/health/ready"
  "args" (list "server" "/data") "env" (include "epitrend.minioEnv" .)) }}
{{- end }}
