{{- define "epitrend.influxdbEnv" -}}
# Until the set-up job has made the administrator, the server refuses everything else.
- {name: INFLUXDB_HTTP_AUTH_ENABLED, value: "true"}
- {name: INFLUXDB_REPORTING_DISABLED, value: "true"}
- {name: INFLUXDB_MONITOR_STORE_ENABLED, value: "false"}
- {name: INFLUXDB_META_DIR, value: /data/meta}
- {name: INFLUXDB_DATA_DIR, value: /data/data}
- {name: INFLUXDB_DATA_WAL_DIR, value: /data/wal}
{{- end }}
{{- if .Values.influxdb.enabled }}
{{ include "epitrend.server" (dict "root" . "name" "influxdb" "user" 1500 "ready" "/ping" "env" (include "epitrend.influxdbEnv" .)) }}
{{- end }}
