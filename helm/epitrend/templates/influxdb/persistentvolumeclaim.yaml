{{- if .Values.influxdb.enabled }}
{{ include "epitrend.claim" (list . "influxdb") }}
{{- end }}
