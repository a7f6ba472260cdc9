{{- if .Values.prometheus.enabled }}
{{- /* To find the drivers. */}}
{{ include "epitrend.account" (list . "prometheus" (list (dict "apiGroups" (list "") "resources" (list "pods") "verbs" (list "get" "list" "watch")))) }}
{{- end }}
