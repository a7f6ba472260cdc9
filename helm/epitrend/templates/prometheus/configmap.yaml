{{- if .Values.prometheus.enabled }}
apiVersion: v1
kind: ConfigMap
metadata:
  {{- include "epitrend.metadata" (list . "prometheus") | nindent 2 }}
data:
  alerts.yaml: |
    {{- .Files.Get "monitoring/rules/alerts.yaml" | nindent 4 }}
  prometheus.yaml: |
    global:
      scrape_interval: {{ .Values.prometheus.scrapeInterval }}
      evaluation_interval: {{ .Values.prometheus.scrapeInterval }}
    rule_files: [alerts.yaml]
    alerting:
      alertmanagers:
        - static_configs: [{targets: {{ toJson .Values.prometheus.alertmanagers }}}]
    scrape_configs:
      {{- with include "epitrend.url" (list . "pushgateway") }}
      {{- $url := urlParse . }}
      - job_name: pushgateway
        honor_labels: true
        scheme: {{ $url.scheme }}
        metrics_path: {{ trimSuffix "/" $url.path }}/metrics
        static_configs: [{targets: [{{ quote $url.host }}]}]
      {{- end }}
      {{- range $job, $path := dict "spark-driver" "/metrics/prometheus/" "spark-executors" "/metrics/executors/prometheus/" }}
      - job_name: {{ $job }}
        metrics_path: {{ $path }}
        kubernetes_sd_configs:
          - role: pod
            namespaces: {names: [{{ quote $.Release.Namespace }}]}
            selectors:
              - {role: pod, label: "spark-role=driver,app.kubernetes.io/instance={{ $.Release.Name }}"}
        relabel_configs:
          - action: keep
            source_labels: [__meta_kubernetes_pod_phase, __meta_kubernetes_pod_container_port_name]
            regex: Running;spark-ui
          - {source_labels: [__meta_kubernetes_pod_label_epitrend_dev_pipeline], target_label: pipeline}
      {{- end }}
{{- end }}
