{{- if .Values.prometheus.enabled }}
{{ include "epitrend.service" (list . "prometheus") }}
{{- end }}
