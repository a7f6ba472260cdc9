# Prepares the bucket, the demo's files and InfluxDB's users. Its last act is the file that every run waits for.
apiVersion: batch/v1
kind: Job
metadata:
  {{- include "epitrend.metadata" (list . "setup") | nindent 2 }}
  annotations:
    helm.sh/hook: post-install,post-upgrade
    helm.sh/hook-delete-policy: before-hook-creation,hook-succeeded
spec:
  backoffLimit: 3
  template:
    metadata:
      labels:
        {{- include "epitrend.selector" (list . "setup") | nindent 8 }}
    spec:
      restartPolicy: Never
      serviceAccountName: {{ include "epitrend.name" (list . "worker") }}
      automountServiceAccountToken: false
      {{- include "epitrend.podSecurity" (list . 185) | nindent 6 }}
      {{- include "epitrend.placement" .Values.driver | nindent 6 }}
      containers:
        - name: setup
          {{- include "epitrend.commandContainer" . | nindent 10 }}
          args:
            - setup
            - --output={{ include "epitrend.root" . }}
            - --create-bucket={{ .Values.minio.enabled }}
            - --demo={{ .Values.demoData }}
            {{- if .Values.influxdb.enabled }}
            - --influxdb={{ include "epitrend.url" (list . "influxdb") }}
            - --database={{ .Values.influxdb.database }}
            {{- end }}
            {{- range $key, $value := .Values.sparkConf }}
            {{- if hasPrefix "spark.hadoop." $key }}
            - {{ printf "--conf=%s=%s" $key (include "epitrend.text" $value) | quote }}
            {{- end }}
            {{- end }}
          env:
            {{- include "epitrend.storageEnv" . | nindent 12 }}
            {{- if .Values.influxdb.enabled }}
            {{- include "epitrend.influxEnv" . | nindent 12 }}
            {{- include "epitrend.secretEnv" (list "INFLUX_READER_PASSWORD" (include "epitrend.secret" .) "INFLUX_READER_PASSWORD") | nindent 12 }}
            {{- end }}
      volumes:
        - {name: tmp, emptyDir: {}}
