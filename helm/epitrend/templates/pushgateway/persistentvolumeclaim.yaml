{{- if .Values.pushgateway.enabled }}
{{ include "epitrend.claim" (list . "pushgateway") }}
{{- end }}
