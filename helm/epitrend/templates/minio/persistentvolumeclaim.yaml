{{- if .Values.minio.enabled }}
{{ include "epitrend.claim" (list . "minio") }}
{{- end }}
