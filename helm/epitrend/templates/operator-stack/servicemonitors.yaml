{{- if .Values.prometheusOperator.enabled }}
{{- range $component := ternary (list "driver" "pushgateway") (list "driver") .Values.pushgateway.enabled }}
---
apiVersion: monitoring.coreos.com/v1
kind: ServiceMonitor
metadata:
  {{- include "epitrend.metadata" (list $ $component) | nindent 2 }}
    {{- with $.Values.prometheusOperator.labels }}{{ toYaml . | nindent 4 }}{{ end }}
spec:
  selector:
    matchLabels:
      {{- include "epitrend.selector" (list $ $component) | nindent 6 }}
  endpoints:
    {{- if eq $component "pushgateway" }}
    - {port: http, honorLabels: true}
    {{- else }}
    {{- range list "/metrics/prometheus/" "/metrics/executors/prometheus/" }}
    - port: http
      path: {{ . }}
      interval: {{ $.Values.prometheus.scrapeInterval }}
      relabelings:
        - {sourceLabels: [__meta_kubernetes_pod_label_epitrend_dev_pipeline], targetLabel: pipeline}
        - {sourceLabels: [__metrics_path__], targetLabel: path}
    {{- end }}
    {{- end }}
{{- end }}
{{- end }}
