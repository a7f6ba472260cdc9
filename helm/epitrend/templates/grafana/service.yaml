{{- if .Values.grafana.enabled }}
{{ include "epitrend.service" (list . "grafana") }}
{{- end }}
