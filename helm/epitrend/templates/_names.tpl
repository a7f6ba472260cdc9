{{/* The prefix of every name. It is kept short because the operator appends up to 27 characters to a run's. */}}
{{- define "epitrend.fullname" -}}
{{- $name := ternary .Release.Name (printf "%s-epitrend" .Release.Name) (contains "epitrend" .Release.Name) | replace "." "-" -}}
{{- if gt (len $name) 24 -}}
{{- printf "%s-%s" (trunc 17 $name | trimSuffix "-") (sha256sum .Release.Name | trunc 6) -}}
{{- else -}}
{{- $name -}}
{{- end -}}
{{- end -}}

{{/* These three take a list: the root context, and a component's name. */}}
{{- define "epitrend.name" -}}
{{- include "epitrend.fullname" (first .) }}-{{ last . -}}
{{- end -}}

{{- define "epitrend.selector" -}}
app.kubernetes.io/name: epitrend
app.kubernetes.io/instance: {{ (first .).Release.Name | quote }}
app.kubernetes.io/component: {{ last . }}
{{- end -}}

{{- define "epitrend.labels" -}}
{{- $root := first . -}}
{{ include "epitrend.selector" . }}
app.kubernetes.io/version: {{ $root.Chart.AppVersion | quote }}
app.kubernetes.io/managed-by: {{ $root.Release.Service }}
{{- end -}}

{{- define "epitrend.metadata" -}}
name: {{ include "epitrend.name" . }}
namespace: {{ (first .).Release.Namespace | quote }}
labels:
  {{- include "epitrend.labels" . | nindent 2 }}
{{- end -}}

{{- define "epitrend.image" -}}
{{ .Values.image.repository }}:{{ .Values.image.tag | default .Chart.AppVersion }}
{{- end -}}
