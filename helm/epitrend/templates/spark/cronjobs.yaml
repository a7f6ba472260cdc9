{{- /* Apache's operator has no schedules of its own, so a CronJob submits the run and follows it. */}}
{{- $scheduled := list }}
{{- range .Values.runs }}
{{- if and .schedule (eq $.Values.operator "apache") }}{{ $scheduled = append $scheduled . }}{{ end }}
{{- end }}
{{- range $scheduled }}
---
apiVersion: batch/v1
kind: CronJob
metadata:
  {{- include "epitrend.metadata" (list $ (printf "run-%s" .name)) | nindent 2 }}
spec:
  schedule: {{ quote .schedule }}
  timeZone: {{ .timeZone | default "UTC" | quote }}
  concurrencyPolicy: Forbid
  jobTemplate:
    spec:
      backoffLimit: {{ dig "overrides" "retries" $.Values.retries . | int }}
      podFailurePolicy:
        rules:
          - {action: FailJob, onExitCodes: {operator: In, values: [2, 3]}}
      template:
        spec:
          restartPolicy: Never
          serviceAccountName: {{ include "epitrend.name" (list $ "scheduler") }}
          {{- include "epitrend.podSecurity" (list $ 185) | nindent 10 }}
          {{- include "epitrend.placement" $.Values.driver | nindent 10 }}
          containers:
            - name: submit
              {{- include "epitrend.commandContainer" $ | nindent 14 }}
              args:
                - submit
                - --release={{ $.Release.Name }}
                - --template={{ .name }}
                {{- include "epitrend.runWork" (list $ .) | replace "$" "$$" | nindent 16 }}
          volumes:
            - {name: tmp, emptyDir: {}}
{{- end }}
{{- if $scheduled }}
---
{{ include "epitrend.account" (list . "scheduler" (list
  (dict "apiGroups" (list "spark.apache.org") "resources" (list "sparkapplications") "verbs" (list "create" "get" "delete"))
  (dict "apiGroups" (list "") "resources" (list "configmaps" "pods" "pods/log") "verbs" (list "get" "list")))) }}
{{- end }}
