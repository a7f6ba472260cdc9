{{- define "epitrend.grafanaEnv" -}}
{{ include "epitrend.secretEnv" (list "GF_SECURITY_ADMIN_PASSWORD" (include "epitrend.secret" .) "GRAFANA_PASSWORD") }}
{{- if .Values.influxdb.enabled }}
- {name: INFLUX_USERNAME, value: reader}
{{ include "epitrend.secretEnv" (list "INFLUX_PASSWORD" (include "epitrend.secret" .) "INFLUX_READER_PASSWORD") }}
{{- else }}
{{ include "epitrend.influxEnv" . }}
{{- end }}
- {name: GF_PATHS_DATA, value: /data}
- {name: GF_PATHS_LOGS, value: /data/log}
- {name: GF_PATHS_PLUGINS, value: /data/plugins}
- {name: GF_PATHS_PROVISIONING, value: /config}
- {name: GF_DASHBOARDS_DEFAULT_HOME_DASHBOARD_PATH, value: /config/json/runs.json}
- {name: GF_ANALYTICS_REPORTING_ENABLED, value: "false"}
- {name: GF_ANALYTICS_CHECK_FOR_UPDATES, value: "false"}
- {name: GF_ANALYTICS_CHECK_FOR_PLUGIN_UPDATES, value: "false"}
# From Grafana 13.2 the data sources update themselves, and vanish on a read-only root file system.
- {name: GF_PLUGINS_PREINSTALL_AUTO_UPDATE, value: "false"}
{{- end }}
{{- if .Values.grafana.enabled }}
{{ include "epitrend.server" (dict "root" . "name" "grafana" "user" 472 "ready" "/api/health" "env" (include "epitrend.grafanaEnv" .)
  "config" "/config" "checksum" (include (print .Template.BasePath "/grafana/configmap.yaml") .)
  "items" (list
    (dict "key" "datasources.yaml" "path" "datasources/epitrend.yaml")
    (dict "key" "dashboards.yaml" "path" "dashboards/epitrend.yaml")
    (dict "key" "runs.json" "path" "json/runs.json")
    (dict "key" "results.json" "path" "json/results.json"))) }}
{{- end }}
