{{- if not .Values.credentials.existingSecret }}
{{- $present := (lookup "v1" "Secret" .Release.Namespace (include "epitrend.secret" .)).data | default dict }}
apiVersion: v1
kind: Secret
metadata:
  {{- include "epitrend.metadata" (list . "credentials") | nindent 2 }}
  # The volumes outlive the release, and would be locked without it.
  annotations: {helm.sh/resource-policy: keep}
data:
  {{- range list "AWS_ACCESS_KEY_ID" "AWS_SECRET_ACCESS_KEY" "INFLUX_PASSWORD" "INFLUX_READER_PASSWORD" "GRAFANA_PASSWORD" }}
  {{ . }}: {{ get $present . | default (randAlphaNum (ternary 20 32 (eq . "AWS_ACCESS_KEY_ID")) | b64enc) | quote }}
  {{- end }}
{{- end }}
