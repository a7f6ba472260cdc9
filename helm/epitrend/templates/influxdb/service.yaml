{{- if .Values.influxdb.enabled }}
{{ include "epitrend.service" (list . "influxdb") }}
{{- end }}
