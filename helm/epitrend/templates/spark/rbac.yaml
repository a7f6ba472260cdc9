{{- /* A driver makes its executors and their ConfigMap, and cleans up after them. An executor needs no rights at all. */}}
{{ include "epitrend.account" (list . "driver" (list (dict
  "apiGroups" (list "")
  "resources" (list "pods" "configmaps" "persistentvolumeclaims" "services")
  "verbs" (list "get" "list" "watch" "create" "update" "patch" "delete" "deletecollection"))) .Values.serviceAccount.annotations) }}
---
{{ include "epitrend.account" (list . "worker" (list) .Values.serviceAccount.annotations) }}
