{{- if .Values.prometheus.enabled }}
{{ include "epitrend.server" (dict "root" . "name" "prometheus" "user" 65534 "ready" "/-/ready"
  "args" (list "--config.file=/config/prometheus.yaml" "--storage.tsdb.path=/data" (printf "--storage.tsdb.retention.time=%s" .Values.prometheus.retention))
  "config" "/config" "checksum" (include (print .Template.BasePath "/prometheus/configmap.yaml") .)) }}
{{- end }}
