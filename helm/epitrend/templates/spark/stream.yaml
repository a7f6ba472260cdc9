{{- if .Values.stream.enabled }}
{{- $stream := .Values.stream }}
{{- $arguments := list "stream" (printf "--kafka=%s" $stream.brokers) (printf "--topic=%s" $stream.topic)
  (printf "--output=%s" (include "epitrend.path" (list . $stream.output))) }}
{{- if $stream.existingSecret }}
{{- $arguments = append $arguments "--kafka-config=/etc/kafka/client.properties" }}
{{- end }}
{{- if regexMatch "(?i)passw|jaas" (toJson $stream.options) }}
{{- fail "stream.options would show a secret in the application; put it in stream.existingSecret" }}
{{- end }}
{{- /* The state lives on the executors, so they must stay. */}}
{{- $overrides := mergeOverwrite (deepCopy $stream.overrides) (dict "executor" (dict "dynamicAllocation" (dict "enabled" false))) }}
{{ include "epitrend.application" (dict "root" . "name" (include "epitrend.name" (list . "stream")) "arguments" (concat $arguments $stream.options)
  "overrides" $overrides "endless" true "kafkaSecret" $stream.existingSecret) }}
{{- end }}
