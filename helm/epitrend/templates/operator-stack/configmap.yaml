{{- if .Values.prometheusOperator.enabled }}
apiVersion: v1
kind: ConfigMap
metadata:
  {{- include "epitrend.metadata" (list . "dashboards") | nindent 2 }}
    {{- with .Values.prometheusOperator.dashboardLabels }}{{ toYaml . | nindent 4 }}{{ end }}
data:
  {{- range $path, $_ := .Files.Glob "monitoring/dashboards/*.json" }}
  epitrend-{{ base $path }}: |
    {{- $.Files.Get $path | nindent 4 }}
  {{- end }}
{{- end }}
