{{- range .Values.runs }}
{{- if or (not .schedule) (eq $.Values.operator "kubeflow") }}
{{- $arguments := concat (list "run") (include "epitrend.runWork" (list $ .) | fromYamlArray) (include "epitrend.runOptions" (list $ .) | fromYamlArray) }}
---
{{ include "epitrend.application" (dict "root" $ "name" (include "epitrend.name" (list $ .name)) "arguments" $arguments
  "overrides" .overrides "schedule" .schedule "timeZone" .timeZone "endless" false) }}
{{- end }}
{{- end }}
