{{- if .Values.pushgateway.enabled }}
{{ include "epitrend.service" (list . "pushgateway") }}
{{- end }}
