# Lists the running drivers in DNS, each under its pipeline's name, so that Prometheus finds them without any rights.
apiVersion: v1
kind: Service
metadata:
  {{- include "epitrend.metadata" (list . "driver") | nindent 2 }}
spec:
  clusterIP: None
  selector:
    {{- include "epitrend.selector" (list . "driver") | nindent 4 }}
  ports:
    - {name: http, port: 4040}
