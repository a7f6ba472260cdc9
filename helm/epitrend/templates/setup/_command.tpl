{{/* A container that runs one of epitrend's commands. Its pod needs a volume named tmp. */}}
{{- define "epitrend.commandContainer" -}}
image: {{ include "epitrend.image" . | quote }}
imagePullPolicy: {{ .Values.image.pullPolicy }}
workingDir: /tmp
resources:
  requests: {cpu: 100m, memory: 384Mi}
  limits: {memory: 1Gi}
{{ include "epitrend.containerSecurity" . }}
volumeMounts:
  - {name: tmp, mountPath: /tmp}
{{- end -}}
