{{/* A service account with rights in the namespace. Takes a list: the root context, a name, rules, and optionally annotations. */}}
{{- define "epitrend.account" -}}
{{- $id := slice . 0 2 -}}
apiVersion: v1
kind: ServiceAccount
metadata:
  {{- include "epitrend.metadata" $id | nindent 2 }}
  {{- if gt (len .) 3 }}
  annotations: {{ toJson (last .) }}
  {{- end }}
{{- with index . 2 }}
---
apiVersion: rbac.authorization.k8s.io/v1
kind: Role
metadata:
  {{- include "epitrend.metadata" $id | nindent 2 }}
rules:
  {{- toYaml . | nindent 2 }}
---
apiVersion: rbac.authorization.k8s.io/v1
kind: RoleBinding
metadata:
  {{- include "epitrend.metadata" $id | nindent 2 }}
roleRef: {apiGroup: rbac.authorization.k8s.io, kind: Role, name: {{ include "epitrend.name" $id }}}
subjects:
  - {kind: ServiceAccount, name: {{ include "epitrend.name" $id }}, namespace: {{ (first $id).Release.Namespace | quote }}}
{{- end }}
{{- end -}}
