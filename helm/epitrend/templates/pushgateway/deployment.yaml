{{- if .Values.pushgateway.enabled }}
{{- /* On a volume, or a restart would forget when each run last succeeded. */}}
{{ include "epitrend.server" (dict "root" . "name" "pushgateway" "user" 65534 "ready" "/-/ready"
  "args" (list "--persistence.file=/data/metrics" "--persistence.interval=10s")) }}
{{- end }}
