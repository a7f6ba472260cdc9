{{- if .Values.prometheus.enabled }}
{{ include "epitrend.claim" (list . "prometheus") }}
{{- end }}
