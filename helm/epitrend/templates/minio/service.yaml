{{- if .Values.minio.enabled }}
{{ include "epitrend.service" (list . "minio") }}
{{- end }}
